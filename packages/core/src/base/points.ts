import { isArray, isObject } from './values.ts';

export const EARTH_RADIUS_METERS = 6_371_000;
const RADIANS_PER_DEGREE = Math.PI / 180;

export interface Point {
  readonly lat: number;
  readonly lng: number;
}

/** Makes a function that calls `use` with the coordinates of a point in any of its four shapes, and gives `false` for anything else. */
export const withCoordinates =
  <T>(use: (lat: number, lng: number) => T) =>
  (value: unknown): T | false => {
    if (!isObject(value)) return false;
    const pair = value.type === 'Point' && isArray(value.coordinates) && value.coordinates;
    const lat = pair ? pair[1] : (value.lat ?? value.latitude);
    const lng = pair ? pair[0] : (value.lng ?? value.lon ?? value.longitude);
    return (
      typeof lat === 'number' && typeof lng === 'number' && Math.abs(lat) <= 90 && Math.abs(lng) <= 180 && use(lat, lng)
    );
  };

export const toPoint: (value: unknown) => Point | false = withCoordinates((lat, lng) => ({ lat, lng }));

/** Metres along the Earth's surface, by the haversine formula. */
export function metersBetween(from: Point, lat: number, lng: number): number {
  const haversine =
    Math.sin(((lat - from.lat) * RADIANS_PER_DEGREE) / 2) ** 2 +
    Math.sin(((lng - from.lng) * RADIANS_PER_DEGREE) / 2) ** 2 *
      Math.cos(lat * RADIANS_PER_DEGREE) *
      Math.cos(from.lat * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, haversine ** 0.5));
}
