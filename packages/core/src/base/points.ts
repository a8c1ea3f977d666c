import { isArray, isObject } from './values.ts';

export const EARTH_RADIUS_METERS = 6_371_000;
const RADIANS_PER_DEGREE = Math.PI / 180;

export interface Point {
  readonly lat: number;
  readonly lng: number;
}

/**
 * Makes a function that calls `use` with the coordinates of a point in any of its four shapes, and gives `otherwise`
 * for anything else. A row loop can so read a point without allocating one.
 */
export function withCoordinates<T>(use: (lat: number, lng: number) => T, otherwise: T): (value: unknown) => T {
  return (value) => {
    if (!isObject(value)) return otherwise;
    const geoJson = value.type === 'Point' && isArray(value.coordinates) ? value.coordinates : undefined;
    const lat = geoJson ? geoJson[1] : (value.lat ?? value.latitude);
    const lng = geoJson ? geoJson[0] : (value.lng ?? value.lon ?? value.longitude);
    if (typeof lat !== 'number' || typeof lng !== 'number') return otherwise;
    return Math.abs(lat) <= 90 && Math.abs(lng) <= 180 ? use(lat, lng) : otherwise;
  };
}

export const toPoint = withCoordinates<Point | undefined>((lat, lng) => ({ lat, lng }), undefined);

/** Metres along the Earth's surface, by the haversine formula. */
export function metersBetween(from: Point, lat: number, lng: number): number {
  const haversine =
    Math.sin(((lat - from.lat) * RADIANS_PER_DEGREE) / 2) ** 2 +
    Math.sin(((lng - from.lng) * RADIANS_PER_DEGREE) / 2) ** 2 *
      Math.cos(lat * RADIANS_PER_DEGREE) *
      Math.cos(from.lat * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, haversine ** 0.5));
}
