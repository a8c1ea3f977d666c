import type { OperatorTable, Test } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { hasShape, isListOf, type Fields } from '../expression/values.ts';
import {
  EARTH_RADIUS_METERS,
  isPoint,
  metersBetween,
  RADIANS_PER_DEGREE,
  toPoint,
  withCoordinates,
  type Point,
} from './points.ts';

export interface Ring {
  readonly center: Point;
  readonly maxDistanceMeters: number;
  readonly minDistanceMeters?: number;
}

export interface Box {
  readonly southwest: Point;
  readonly northeast: Point;
}

/** How far from an edge, in degrees, a point still lies on it: rounding must not push the border outside. */
export const BORDER_TOLERANCE = 1e-12;

const isDistance = (value: unknown): boolean => typeof value === 'number' && value >= 0;

const pointTest =
  (isInside: (lat: number, lng: number) => boolean): Test =>
  (value) =>
    withCoordinates(value, isInside);

const boxOf = (corners: Fields): Record<keyof Box, Point | false> => ({
  southwest: toPoint(corners.southwest ?? corners.bottomLeft),
  northeast: toPoint(corners.northeast ?? corners.topRight),
});

function isInPolygon(points: readonly Point[], lat: number, lng: number): boolean {
  let inside = false;
  let from = points.at(-1)!;
  for (const to of points) {
    const rise = to.lat - from.lat;
    const run = to.lng - from.lng;
    const side = run * (lat - from.lat) - rise * (lng - from.lng);
    const isAlongside = (lat - from.lat) * (lat - to.lat) <= 0 && (lng - from.lng) * (lng - to.lng) <= 0;
    if (isAlongside && Math.abs(side) <= BORDER_TOLERANCE * (Math.abs(rise) + Math.abs(run))) return true;
    // A ray to the east crosses the border an odd number of times from inside.
    if (from.lat > lat !== to.lat > lat && side > 0 === rise > 0) inside = !inside;
    from = to;
  }
  return inside;
}

export const geoOperators: OperatorTable = {
  $near: {
    accepts: (ring) =>
      hasShape(ring, { center: isPoint, maxDistanceMeters: isDistance, minDistanceMeters: isDistance }) &&
      !!ring.center &&
      ring.maxDistanceMeters !== undefined,
    expects: '{ center: a valid point, maxDistanceMeters, minDistanceMeters? }',
    expand: (ring: Ring, scope) => leaf(scope, '$near', { ...ring, center: toPoint(ring.center) }),
    test: ({ center, maxDistanceMeters, minDistanceMeters = 0 }: Ring) => {
      // Latitude alone rules out most points; the extra metre leaves the border to the exact formula.
      const reach = (maxDistanceMeters + 1) / EARTH_RADIUS_METERS / RADIANS_PER_DEGREE;
      return pointTest((lat, lng) => {
        if (Math.abs(lat - center.lat) > reach) return false;
        const meters = metersBetween(center, lat, lng);
        return meters <= maxDistanceMeters && meters >= minDistanceMeters;
      });
    },
  },
  $geoBox: {
    accepts: (corners) => {
      const { southwest, northeast } = boxOf(Object(corners));
      return southwest && northeast && southwest.lat <= northeast.lat;
    },
    expects: '{ southwest, northeast }, valid points in that order',
    expand: (corners, scope) => leaf(scope, '$geoBox', boxOf(corners)),
    test: ({ southwest, northeast }: Box) =>
      pointTest(
        (lat, lng) =>
          lat >= southwest.lat &&
          lat <= northeast.lat &&
          (southwest.lng <= northeast.lng
            ? lng >= southwest.lng && lng <= northeast.lng
            : lng >= southwest.lng || lng <= northeast.lng),
      ),
  },
  $geoPolygon: {
    accepts: (polygon) => {
      const { points } = Object(polygon) as Fields;
      return isListOf(points, isPoint) && points.length > 2;
    },
    expects: '{ points }, three or more valid ones',
    expand: ({ points }: { points: unknown[] }, scope) => leaf(scope, '$geoPolygon', points.map(toPoint)),
    test: (points: Point[]) => pointTest((lat, lng) => isInPolygon(points, lat, lng)),
  },
};
