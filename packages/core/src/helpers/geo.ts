import { FilterError, show } from '../expression/errors.ts';
import { isObject } from '../expression/values.ts';
import { isPoint, metersBetween, toPoint, type Point } from '../operators/points.ts';
import type { AnyGeoPoint, GeoBoxOperator, GeoPoint, GeoPolygonOperator, NearOperator } from '../types/index.ts';
import { evaluateOperator } from './evaluate-operator.ts';

function checkedPoint(value: unknown): Point {
  const point = toPoint(value);
  if (point) return point;
  throw new FilterError(
    'INVALID_OPERAND',
    `A point needs a lat from -90 to 90 and a lng from -180 to 180, not ${show(value)}.`,
  );
}

/** Whether the value has a numeric `lat` and `lng`, in range or not. */
export function isGeoPoint(value: unknown): value is GeoPoint {
  return isObject(value) && typeof value.lat === 'number' && typeof value.lng === 'number';
}

/** Whether the value is a point on Earth, in any shape that the geo operators read. */
export function isValidGeoPoint(value: unknown): value is AnyGeoPoint {
  return isPoint(value);
}

/** The metres between two points, as `$near` measures them. */
export function calculateDistance(from: AnyGeoPoint, to: AnyGeoPoint): number {
  const { lat, lng } = checkedPoint(to);
  return metersBetween(checkedPoint(from), lat, lng);
}

/** `$near` on one value. */
export function evaluateNear(point: unknown, query: NearOperator): boolean {
  return evaluateOperator('$near', query, point);
}

/** `$geoBox` on one value. */
export function evaluateGeoBox(point: unknown, box: GeoBoxOperator): boolean {
  return evaluateOperator('$geoBox', box, point);
}

/** `$geoPolygon` on one value. */
export function evaluateGeoPolygon(point: unknown, polygon: GeoPolygonOperator): boolean {
  return evaluateOperator('$geoPolygon', polygon, point);
}
