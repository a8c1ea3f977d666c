import type { City } from './city.ts';
import { CITIES_FILE, unpackCities, type PackedCities } from './packed.ts';

export type LoadResult = { cities: City[]; error?: undefined } | { cities?: undefined; error: string };

/** Fetches the cities. A failure is a result, with a message. */
export async function fetchCities(): Promise<LoadResult> {
  try {
    const response = await fetch(CITIES_FILE);
    if (!response.ok) return { error: `The server answered ${response.status} for ${CITIES_FILE}.` };
    return { cities: unpackCities((await response.json()) as PackedCities) };
  } catch {
    return { error: `${CITIES_FILE} did not arrive intact. Check that the server is running.` };
  }
}
