import { isObject } from '../base/values.ts';
import { POINT, toWrappedPoint } from '../operators/geo.ts';
import { metersBetween, toPoint, type Point } from '../base/points.ts';
import type { AnyGeoPoint, GeoBoxOperator, GeoPoint, GeoPolygonOperator, NearOperator } from '../types/index.ts';
import { checkedArgument, evaluateOperator } from './evaluate-operator.ts';

const checkedPoint = (name: string, value: unknown): Point => toWrappedPoint(checkedArgument(name, value, POINT));

/** Whether the value has a numeric `lat` and `lng`, in range or not. */
export function isGeoPoint(value: unknown): value is GeoPoint {
  return isObject(value) && typeof value.lat === 'number' && typeof value.lng === 'number';
}

/** Whether the value is a point on Earth, in any shape that the geo operators read. */
export function isValidGeoPoint(value: unknown): value is AnyGeoPoint {
  return toPoint(value) !== undefined;
}

/** The metres between two points, as `$near` measures them. */
export function calculateDistance(from: AnyGeoPoint, to: AnyGeoPoint): number {
  const { lat, lng } = checkedPoint('to', to);
  return metersBetween(checkedPoint('from', from), lat, lng);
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
