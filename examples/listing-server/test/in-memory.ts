import { loadCities, type City } from '@cribble/cities';
import { createListing, type ListingState } from '@cribble/core/listing';
import { toSearchParams } from '@cribble/core/url';
import { expect } from 'vitest';
import { config } from '../src/config.ts';

export type State = ListingState<City, 'country', 'population'>;

/** In the order of the key, by which SQL breaks ties. */
export const inMemory = createListing(
  loadCities().sort((a, b) => a.id - b.id),
  config,
);

export async function expectSameAsInMemory(url: string, state: State) {
  const expected = inMemory.query(state);
  expect(expected.items).not.toEqual([]);
  const response = await fetch(`${url}api/cities?${toSearchParams(state, config)}`);
  expect([response.status, await response.json()]).toEqual([200, expected]);
}
