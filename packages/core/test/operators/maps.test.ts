// @vitest-environment jsdom
import { parseExpression, stringifyExpression } from '@cribble/core/json';
import * as fc from 'fast-check';
import * as leaflet from 'leaflet';
import { LngLat, LngLatBounds } from 'maplibre-gl';
import { describe, expect, test } from 'vitest';
import { core, errorOf } from '../support.ts';

const at = (lat: number, lng: number) => ({ lat, lng });
const places = { suva: at(-18, 178), apia: at(-14, -172), lima: at(-12, -77), oslo: at(60, 11) };
const rows = Object.entries(places).map(([name, place]) => ({ name, place }));
const namesIn = (place: unknown) => core.filter(rows, { place }).map(({ name }: { name: string }) => name);

const libraries = {
  Leaflet: (west: number, south: number, east: number, north: number) =>
    leaflet.latLngBounds([south, west], [north, east]),
  MapLibre: (west: number, south: number, east: number, north: number) => new LngLatBounds([west, south, east, north]),
};

type Bounds = leaflet.LatLngBounds | LngLatBounds;
const boxOf = (bounds: Bounds) => ({ $geoBox: { southwest: bounds.getSouthWest(), northeast: bounds.getNorthEast() } });
const polygonOf = (bounds: Bounds) => ({
  $geoPolygon: { points: [bounds.getSouthWest(), bounds.getSouthEast(), bounds.getNorthEast(), bounds.getNorthWest()] },
});

describe.each(Object.entries(libraries))('the bounds of %s', (_name, boundsOf) => {
  test.each([
    [170, 200, ['suva', 'apia']],
    [-190, -160, ['suva', 'apia']],
    [185, 290, ['apia', 'lima']],
    [890, 920, ['suva', 'apia']],
    [179, 537, ['apia', 'lima']],
    [0, 360, ['suva', 'apia', 'lima']],
    [-400, 400, ['suva', 'apia', 'lima']],
  ])('from %d to %d hold %j', (west, east, names) => {
    const bounds = boundsOf(west, -30, east, 0);
    expect([namesIn(boxOf(bounds)), namesIn(polygonOf(bounds))]).toEqual([names, names]);
  });

  test('can be stored', () => {
    const stored = stringifyExpression({ place: boxOf(boundsOf(170, -30, 200, 0)) });
    expect(core.filter(rows, parseExpression(stored))).toEqual(rows.slice(0, 2));
  });
});

test('a box may reach past the poles', () => {
  expect(namesIn(boxOf(libraries.Leaflet(-170, -80, 170, 80).pad(0.5)))).toEqual(Object.keys(places));
});

test.each([leaflet.latLng(-14, 188), new LngLat(-532, -14)])('%s is a centre', (center) => {
  expect(namesIn({ $near: { center, maxDistanceMeters: 0 } })).toEqual(['apia']);
  expect(core.calculateDistance(center, places.apia)).toBe(0);
});

test('a box and a polygon hold a point if they hold one of its copies, borders included', async () => {
  const tenths = (max: number) => fc.integer({ min: -max, max });
  const near = (edge: number) => fc.oneof(tenths(1800), fc.constant((((edge % 3600) + 5400) % 3600) - 1800));
  const cases = fc
    .tuple(fc.oneof(tenths(9000), fc.constantFrom(-5400, -1800, 1800)), fc.nat(4000))
    .chain(([west, width]) =>
      fc.tuple(fc.constant(west), fc.constant(west + width), fc.oneof(near(west), near(west + width))),
    );
  const property = fc.property(cases, ([west, east, lng]) => {
    const isInside = lng + 3600 * Math.ceil((west - lng) / 3600) <= east;
    const bounds = libraries.Leaflet(west / 10, -1, east / 10, 1);
    const verdicts = [boxOf(bounds), polygonOf(bounds)].map((place) =>
      core.matches({ place: at(0, lng / 10) }, { place }),
    );
    expect(verdicts).toEqual([isInside, isInside]);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a polygon around the world without end is refused', () => {
  const points = [at(0, 0), at(1, 1e9), at(2, 0)];
  expect(errorOf(() => namesIn({ $geoPolygon: { points } })).code).toBe('INVALID_OPERAND');
});
