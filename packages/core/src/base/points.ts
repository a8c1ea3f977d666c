import { isArray, isObject } from './values.ts';

export const EARTH_RADIUS_METERS = 6_371_000;
const RADIANS_PER_DEGREE = Math.PI / 180;

export interface Point {
  readonly lat: number;
  readonly lng: number;
}

const isOnEarth = (lat: number, lng: number): boolean => Math.abs(lat) <= 90 && Math.abs(lng) <= 180;

/**
 * Makes a function that calls `use` with the coordinates of a point in any of its four shapes, and gives `otherwise`
 * for anything else. A row loop can so read a point without allocating one.
 */
export function withCoordinates<T>(
  use: (lat: number, lng: number) => T,
  otherwise: T,
  isValid: (lat: number, lng: number) => boolean = isOnEarth,
): (value: unknown) => T {
  return (value) => {
    if (!isObject(value)) return otherwise;
    const geoJson = value.type === 'Point' && isArray(value.coordinates) ? value.coordinates : undefined;
    const lat = geoJson ? geoJson[1] : (value.lat ?? value.latitude);
    const lng = geoJson ? geoJson[0] : (value.lng ?? value.lon ?? value.longitude);
    if (typeof lat !== 'number' || typeof lng !== 'number') return otherwise;
    return isValid(lat, lng) ? use(lat, lng) : otherwise;
  };
}

const pointAt = (lat: number, lng: number): Point => ({ lat, lng });

export const toPoint = withCoordinates<Point | undefined>(pointAt, undefined);

/** A point as a map reports it. A map repeats the world to either side, and may show space above and below it. */
export const toMapPoint = withCoordinates<Point | undefined>(pointAt, undefined, (lat, lng) =>
  Number.isFinite(lat + lng),
);

/** So that 190.1, less a world, falls on -169.9 and not just beside it. */
const rounded = (degrees: number): number => Number(degrees.toFixed(11));

/** A longitude some worlds further west. */
export const shiftWest = (lng: number, worlds: number): number => (worlds === 0 ? lng : rounded(lng - 360 * worlds));

/** The same meridian, from -180 to 180. */
export function wrapLongitude(lng: number): number {
  if (Math.abs(lng) <= 180) return lng;
  const rest = lng % 360;
  return rounded(rest - 360 * Math.round(rest / 360));
}

/** Metres along the Earth's surface, by the haversine formula. */
export function metersBetween(from: Point, lat: number, lng: number): number {
  const haversine =
    Math.sin(((lat - from.lat) * RADIANS_PER_DEGREE) / 2) ** 2 +
    Math.sin(((lng - from.lng) * RADIANS_PER_DEGREE) / 2) ** 2 *
      Math.cos(lat * RADIANS_PER_DEGREE) *
      Math.cos(from.lat * RADIANS_PER_DEGREE);
  return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, haversine ** 0.5));
}
