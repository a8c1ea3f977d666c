import type { City } from '@cribble/cities';
import { toSearchParams } from '@cribble/core/url';
import type { ListingResult, ListingState } from '@cribble/react';
import { config } from '../config.ts';

/** Asks the server for one state. `useListing` aborts the signal when a newer state replaces it. */
export async function fetchCities(
  state: ListingState<City, 'country', 'population'>,
  { signal }: { signal: AbortSignal },
): Promise<ListingResult<City, 'country', 'population'>> {
  const response = await fetch(`/api/cities?${toSearchParams(state, config)}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
