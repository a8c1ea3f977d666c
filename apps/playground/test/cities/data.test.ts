import { loadCities } from '@cribble/cities';
import { expect, test } from 'vitest';
import { packCities, unpackCities } from '../../src/cities/packed.ts';
import { KIND_NAMES, withNames } from '../../vite/names.ts';

const cities = loadCities();

test('the data file gives back every city unchanged', () => {
  const unpacked = unpackCities(JSON.parse(JSON.stringify(packCities(cities))));
  expect(unpacked).toHaveLength(cities.length);
  expect(unpacked.find((city, row) => JSON.stringify(city) !== JSON.stringify(cities[row]))).toBeUndefined();
});

test('exactly the kinds that occur have a name', () => {
  expect(new Set(Object.keys(KIND_NAMES))).toEqual(new Set(cities.map((city) => city.kind)));
});

test.each(['country', 'kind'] as const)('no two %s codes share a name', (field) => {
  const distinct = (rows: Record<typeof field, string>[]) => new Set(rows.map((row) => row[field])).size;
  expect(distinct(withNames(cities))).toBe(distinct(cities));
});
