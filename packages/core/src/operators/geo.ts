import { metersBetween, toPoint, withCoordinates, type Point } from '../base/points.ts';
import { isObject, type Fields } from '../base/values.ts';
import type { OperatorTable, Test } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { AMOUNT, listOf, problem, shape, validator, type Validator } from '../expression/validators.ts';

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

export const POINT = validator(
  (value) => toPoint(value) !== undefined,
  'a point with lat from -90 to 90 and lng from -180 to 180',
);

const CORNERS: Validator = (points) =>
  listOf(POINT)(points) ?? ((points as unknown[]).length < 3 ? problem('needs 3 or more.') : undefined);

function toBox(corners: unknown): Box | undefined {
  if (!isObject(corners)) return undefined;
  const southwest = toPoint(corners.southwest ?? corners.bottomLeft);
  const northeast = toPoint(corners.northeast ?? corners.topRight);
  return southwest && northeast && southwest.lat <= northeast.lat ? { southwest, northeast } : undefined;
}

const pointTest = (holds: (lat: number, lng: number) => boolean): Test => withCoordinates(holds, false);

function ringTest({ center, maxDistanceMeters, minDistanceMeters = 0 }: Ring): Test {
  return pointTest((lat, lng) => {
    if (Math.abs(lat - center.lat) * METERS_PER_DEGREE > maxDistanceMeters) return false;
    const meters = metersBetween(center, lat, lng);
    return meters <= maxDistanceMeters && meters >= minDistanceMeters;
  });
}

function boxTest({ southwest, northeast }: Box): Test {
  const { lat: south, lng: west } = southwest;
  const { lat: north, lng: east } = northeast;
  const crossesDateLine = west > east;
  return pointTest((lat, lng) => {
    if (lat < south || lat > north) return false;
    return crossesDateLine ? lng >= west || lng <= east : lng >= west && lng <= east;
  });
}

function isInPolygon(points: readonly Point[], lat: number, lng: number): boolean {
  let inside = false;
  let from = points.at(-1)!;
  for (const to of points) {
    const rise = to.lat - from.lat;
    const run = to.lng - from.lng;
    // Positive where the point is to the left of the edge.
    const side = run * (lat - from.lat) - rise * (lng - from.lng);
    const isAlongside = (lat - from.lat) * (lat - to.lat) <= 0 && (lng - from.lng) * (lng - to.lng) <= 0;
    if (isAlongside && Math.abs(side) <= BORDER_TOLERANCE * Math.hypot(rise, run)) return true;
    // A ray to the east crosses the border an odd number of times from inside.
    const crossesNorthward = from.lat <= lat && to.lat > lat && side > 0;
    const crossesSouthward = from.lat > lat && to.lat <= lat && side <= 0;
    if (crossesNorthward || crossesSouthward) inside = !inside;
    from = to;
  }
  return inside;
}

export const geoOperators = {
  $near: {
    validate: shape(
      { center: POINT, maxDistanceMeters: AMOUNT, minDistanceMeters: AMOUNT },
      { required: ['center', 'maxDistanceMeters'] },
    ),
    operand: 'value',
    expand: (ring: Fields, scope) => leaf(scope, scope.key, { ...ring, center: toPoint(ring.center) }),
    test: ringTest,
  },
  $geoBox: {
    validate: validator((corners) => toBox(corners) !== undefined, '{ southwest, northeast }, valid points in order'),
    operand: 'value',
    expand: (corners: Fields, scope) => leaf(scope, scope.key, toBox(corners)),
    test: boxTest,
  },
  $geoPolygon: {
    validate: shape({ points: CORNERS }, { required: ['points'] }),
    operand: 'value',
    expand: ({ points }: { points: unknown[] }, scope) => leaf(scope, scope.key, points.map(toPoint)),
    test: (points: Point[]) => pointTest((lat, lng) => isInPolygon(points, lat, lng)),
  },
} satisfies OperatorTable;
