import { loadCities } from '@cribble/cities';
import { expect, test } from 'vitest';
import { packCities, unpackCities } from '../src/cities/columns.ts';
import { KIND_NAMES } from '../src/cities/kinds.ts';

const cities = loadCities();

test('the data file gives back every city unchanged', () => {
  const unpacked = unpackCities(JSON.parse(JSON.stringify(packCities(cities))));
  expect(unpacked).toHaveLength(cities.length);
  expect(unpacked.find((city, row) => JSON.stringify(city) !== JSON.stringify(cities[row]))).toBeUndefined();
});

test('the menu offers exactly the kinds that occur', () => {
  expect(new Set(Object.keys(KIND_NAMES))).toEqual(new Set(cities.map((city) => city.kind)));
});
