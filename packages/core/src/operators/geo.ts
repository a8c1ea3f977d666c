import type { OperatorTable } from '../expression/operator.ts';
import { AMOUNT, listOf, rule, shape } from '../expression/rules.ts';
import { leaf } from '../expression/scope.ts';
import type { Fields } from '../base/values.ts';
import { metersBetween, toPoint, withCoordinates, type Point } from '../base/points.ts';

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

/** A little under the true length, so that latitude alone can rule out most points and never a match. */
export const METERS_PER_DEGREE = 111_000;

export const POINT = rule(toPoint, 'a point with lat from -90 to 90 and lng from -180 to 180');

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
    if (isAlongside && Math.abs(side) <= BORDER_TOLERANCE * Math.hypot(rise, run)) return true;
    // A ray to the east crosses the border an odd number of times from inside.
    if (from.lat > lat !== to.lat > lat && side > 0 === rise > 0) inside = !inside;
    from = to;
  }
  return inside;
}

export const geoOperators: OperatorTable = {
  $near: {
    rule: shape({ center: POINT, maxDistanceMeters: AMOUNT, minDistanceMeters: AMOUNT }, 2),
    expand: (ring: Ring, scope) => leaf(scope, scope.key, { ...ring, center: toPoint(ring.center) }),
    test: ({ center, maxDistanceMeters, minDistanceMeters = 0 }: Ring) =>
      withCoordinates((lat, lng) => {
        const meters =
          Math.abs(lat - center.lat) * METERS_PER_DEGREE > maxDistanceMeters ? NaN : metersBetween(center, lat, lng);
        return meters <= maxDistanceMeters && meters >= minDistanceMeters;
      }),
  },
  $geoBox: {
    rule: rule((corners) => {
      const { southwest, northeast } = boxOf(Object(corners));
      return southwest && northeast && southwest.lat <= northeast.lat;
    }, '{ southwest, northeast }, valid points in order'),
    expand: (corners, scope) => leaf(scope, scope.key, boxOf(corners)),
    test: ({ southwest: { lat: south, lng: west }, northeast: { lat: north, lng: east } }: Box) =>
      withCoordinates(
        (lat, lng) =>
          lat >= south && lat <= north && (west <= east ? lng >= west && lng <= east : lng >= west || lng <= east),
      ),
  },
  $geoPolygon: {
    rule: shape(
      { points: (points) => listOf(POINT)(points) || ((points as Point[]).length < 3 && ' needs 3 or more.') },
      1,
    ),
    expand: ({ points }: { points: unknown[] }, scope) => leaf(scope, scope.key, points.map(toPoint)),
    test: (points: Point[]) => withCoordinates((lat, lng) => isInPolygon(points, lat, lng)),
  },
};
