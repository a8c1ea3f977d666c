import { expect, test } from 'vitest';
import { loadCities } from '../src/index.js';

const cities = loadCities();

test('has every city once', () => {
  expect(cities).toHaveLength(135_233);
  expect(new Set(cities.map((city) => city.id)).size).toBe(135_233);
});

test('puts each value in its field', () => {
  expect(cities.find((city) => city.name === 'Albuquerque')).toEqual({
    id: 5454711,
    name: 'Albuquerque',
    country: 'US',
    region: 'NM',
    kind: 'PPLA2',
    population: expect.closeTo(550_000, -5),
    location: { lat: expect.closeTo(35.08, 1), lng: expect.closeTo(-106.65, 1) },
  });
});

test('has null, not empty text, where a city has no region', () => {
  expect(cities.filter((city) => city.region === null)).toHaveLength(25);
});

test('shares no row between calls', () => {
  expect(loadCities()[0]?.location).not.toBe(cities[0]?.location);
});
