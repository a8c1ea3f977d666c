import { describe } from 'vitest';
import { fieldCases, invalidOperands } from '../support.ts';

const at = (lat: number, lng: number) => ({ lat, lng });
const origin = at(0, 0);
const shapes = [at(1, 2), { lat: 1, lon: 2 }, { latitude: 1, longitude: 2 }, { type: 'Point', coordinates: [2, 1] }];
const notPoints = [
  null,
  undefined,
  1,
  '1,2',
  [],
  [2, 1],
  {},
  { lat: 1 },
  { lat: '1', lng: '2' },
  at(NaN, 2),
  at(91, 2),
  at(1, 362),
  { type: 'Point' },
  { type: 'LineString', coordinates: [2, 1] },
];

describe('$near', () => {
  // One degree of a great circle is 6,371,000 m × π / 180 = 111,194.93 m.
  fieldCases([
    ...shapes.map((center) => [{ $near: { center, maxDistanceMeters: 0 } }, shapes, [at(2, 1)]] as any),
    [{ $near: { center: origin, maxDistanceMeters: 111_195 } }, [at(1, 0), at(0, -1), [at(9, 9), origin]], [at(1, 1)]],
    [{ $near: { center: origin, maxDistanceMeters: 111_194 } }, [origin], [at(1, 0), at(0, -1)]],
    [
      { $near: { center: origin, minDistanceMeters: 1e5, maxDistanceMeters: 2e5 } },
      [at(1, 0)],
      [origin, [origin, at(5, 0)]],
    ],
    [{ $near: { center: at(0, 179.9), maxDistanceMeters: 30_000 } }, [at(0, -179.9)], [at(0, 179)]],
    [{ $near: { center: at(89.9, 0), maxDistanceMeters: 30_000 } }, [at(89.9, 180), at(90, 77)], [at(89, 0)]],
    [{ $near: { center: at(10, 20), maxDistanceMeters: 3e7 } }, [at(-10, -160)], notPoints],
  ]);
  invalidOperands('$near', [
    null,
    origin,
    { center: origin },
    { maxDistanceMeters: 1 },
    { center: at(91, 0), maxDistanceMeters: 1 },
    ...[-1, NaN, '5'].map((maxDistanceMeters) => ({ center: origin, maxDistanceMeters })),
    { center: origin, maxDistanceMeters: 1, minDistanceMeters: -1 },
  ]);
});

describe('$geoBox', () => {
  fieldCases([
    [
      { $geoBox: { southwest: origin, northeast: at(1, 3) } },
      [...shapes, origin, at(1, 3), [at(9, 9), origin]],
      [at(2, 1), at(0, -0.1), ...notPoints],
    ],
    [{ $geoBox: { bottomLeft: origin, topRight: at(1, 3) } }, shapes, [at(2, 1)]],
    [
      { $geoBox: { southwest: at(-5, 170), northeast: at(5, -170) } },
      [at(0, 170), at(0, 180), at(0, -180), at(5, -170)],
      [origin, at(6, 175)],
    ],
  ]);
  invalidOperands('$geoBox', [
    null,
    {},
    { southwest: origin },
    { southwest: origin, northeast: at(0, Infinity) },
    { southwest: at(5, 0), northeast: origin },
  ]);
});

describe('$geoPolygon', () => {
  const corner = [origin, at(0, 4), at(2, 4), at(2, 2), at(4, 2), at(4, 0)];
  const inside = [...shapes, ...corner, at(2, 1), at(2, 3), at(0, 1), [at(9, 9), at(1, 1)]];
  const outside = [at(3, 3), at(2, 5), at(2, -1), at(4, 3), at(0, 5), ...notPoints];
  fieldCases([
    [{ $geoPolygon: { points: corner } }, inside, outside],
    [{ $geoPolygon: { points: [origin, ...[...corner].reverse()] } }, inside, outside],
    [
      { $geoPolygon: { points: [origin, at(0, 0.3), at(0.3, 0)] } },
      [at(0.1, 0.2), at(0.2, 0.1), at(0.15, 0.15)],
      [at(0.2, 0.11)],
    ],
  ]);
  invalidOperands('$geoPolygon', [null, {}, { points: [origin, at(1, 1)] }, { points: [origin, at(1, 1), at(99, 0)] }]);
});
