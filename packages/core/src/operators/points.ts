import { isArray, isObject, type Fields } from '../expression/values.ts';

export const EARTH_RADIUS_METERS = 6_371_000;
export const RADIANS_PER_DEGREE: number = Math.PI / 180;

export interface Point {
  readonly lat: number;
  readonly lng: number;
}

/** Calls `use` with the coordinates of a point in any of its four shapes. Anything else gives `false`. */
export function withCoordinates<T>(value: unknown, use: (lat: number, lng: number) => T): T | false {
  if (!isObject(value)) return false;
  let lat = value.lat ?? value.latitude;
  let lng = value.lng ?? value.lon ?? value.longitude;
  if (lat === undefined && value.type === 'Point' && isArray(value.coordinates)) {
    lng = value.coordinates[0];
    lat = value.coordinates[1];
  }
  return (
    typeof lat === 'number' && typeof lng === 'number' && Math.abs(lat) <= 90 && Math.abs(lng) <= 180 && use(lat, lng)
  );
}

export const toPoint = (value: unknown): Point | false => withCoordinates(value, (lat, lng) => ({ lat, lng }));

export const isPoint = (value: unknown): value is Fields => !!toPoint(value);

const haversine = (degrees: number): number => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;

/** Metres along the Earth's surface, by the haversine formula. */
export function metersBetween(from: Point, lat: number, lng: number): number {
  const share =
    haversine(lat - from.lat) +
    Math.cos(from.lat * RADIANS_PER_DEGREE) * Math.cos(lat * RADIANS_PER_DEGREE) * haversine(lng - from.lng);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.sqrt(Math.min(1, share)));
}
