import { metersBetween, shiftWest, toMapPoint, withCoordinates, wrapLongitude, type Point } from '../base/points.ts';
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

/** Each world that a polygon spans is tested on its own. The widest screen shows about half as many. */
const MAX_WORLDS = 64;

export const POINT = validator(
  (value) => Math.abs(toMapPoint(value)?.lat ?? NaN) <= 90,
  'a point with a lat from -90 to 90 and a finite lng',
);

/** A valid `POINT`, with a longitude from -180 to 180. */
export function toWrappedPoint(value: unknown): Point {
  const { lat, lng } = toMapPoint(value)!;
  return { lat, lng: wrapLongitude(lng) };
}

/** The copies of the world that a polygon touches. The usual one is 0, and the next to the east 1. */
function worldsOf(points: readonly Point[]): { first: number; count: number } {
  const west = points.reduce((least, { lng }) => Math.min(least, lng), Infinity);
  const east = points.reduce((most, { lng }) => Math.max(most, lng), -Infinity);
  const first = Math.ceil((west - 180) / 360);
  return { first, count: Math.floor((east + 180) / 360) - first + 1 };
}

/** The polygon as it lies over the usual world, once for each copy of the world that it touches. */
export function wrappedPolygons(points: readonly Point[]): Point[][] {
  const { first, count } = worldsOf(points);
  return Array.from({ length: count }, (_, at) =>
    points.map(({ lat, lng }) => ({ lat, lng: shiftWest(lng, first + at) })),
  );
}

const CORNERS: Validator = (corners) => {
  const found = listOf(POINT)(corners);
  if (found) return found;
  const points = (corners as unknown[]).map(toMapPoint) as Point[];
  if (points.length < 3) return problem('needs 3 or more.');
  return worldsOf(points).count > MAX_WORLDS ? problem(`may span the world ${MAX_WORLDS} times at most.`) : undefined;
};

/** The west and the east edge, from -180 to 180. The west one is the greater where the box reaches the 180th meridian. */
function wrappedEdges(west: number, east: number): [west: number, east: number] {
  // With a margin, or rounding could make both edges of a box around the world the same line.
  if (east - west > 360 - 1e-9) return [-180, 180];
  const [from, to] = [wrapLongitude(west), wrapLongitude(east)];
  return [from === -180 ? 180 : from, to === 180 ? -180 : to];
}

function toBox(corners: unknown): Box | undefined {
  if (!isObject(corners)) return undefined;
  const southwest = toMapPoint(corners.southwest ?? corners.bottomLeft);
  const northeast = toMapPoint(corners.northeast ?? corners.topRight);
  if (!southwest || !northeast || southwest.lat > northeast.lat) return undefined;
  const [west, east] = wrappedEdges(southwest.lng, northeast.lng);
  const [south, north] = [Math.max(southwest.lat, -90), Math.min(northeast.lat, 90)];
  return { southwest: { lat: south, lng: west }, northeast: { lat: north, lng: east } };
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

const isBetween = (degrees: number, one: number, other: number): boolean =>
  degrees >= Math.min(one, other) && degrees <= Math.max(one, other);

function isInPolygon(points: readonly Point[], lat: number, lng: number): boolean {
  let inside = false;
  let from = points.at(-1)!;
  for (const to of points) {
    const rise = to.lat - from.lat;
    const run = to.lng - from.lng;
    // Positive where the point is to the left of the edge.
    const side = run * (lat - from.lat) - rise * (lng - from.lng);
    const isAlongside = isBetween(lat, from.lat, to.lat) && isBetween(lng, from.lng, to.lng);
    if (isAlongside && Math.abs(side) <= BORDER_TOLERANCE * Math.hypot(rise, run)) return true;
    // A ray to the east crosses the border an odd number of times from inside.
    const crossesNorthward = from.lat <= lat && to.lat > lat && side > 0;
    const crossesSouthward = from.lat > lat && to.lat <= lat && side <= 0;
    if (crossesNorthward || crossesSouthward) inside = !inside;
    from = to;
  }
  return inside;
}

function polygonTest(points: readonly Point[]): Test {
  const polygons = wrappedPolygons(points);
  return pointTest((lat, lng) => {
    for (const polygon of polygons) {
      if (isInPolygon(polygon, lat, lng)) return true;
    }
    return false;
  });
}

export const geoOperators = {
  $near: {
    validate: shape(
      { center: POINT, maxDistanceMeters: AMOUNT, minDistanceMeters: AMOUNT },
      { required: ['center', 'maxDistanceMeters'] },
    ),
    takes: 'numbers',
    operand: 'value',
    qualifiers: ['minDistanceMeters'],
    expand: (ring: Fields, scope) => leaf(scope, scope.key, { ...ring, center: toWrappedPoint(ring.center) }),
    test: ringTest,
  },
  $geoBox: {
    validate: validator((corners) => toBox(corners) !== undefined, '{ southwest, northeast }, valid points in order'),
    takes: 'numbers',
    operand: 'value',
    expand: (corners: Fields, scope) => leaf(scope, scope.key, toBox(corners)),
    test: boxTest,
  },
  $geoPolygon: {
    validate: shape({ points: CORNERS }, { required: ['points'] }),
    takes: 'numbers',
    operand: 'value',
    expand: ({ points }: { points: unknown[] }, scope) => leaf(scope, scope.key, points.map(toMapPoint)),
    test: polygonTest,
  },
} satisfies OperatorTable;
