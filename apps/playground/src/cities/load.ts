import type { City } from '@cribble/cities';
import { CITIES_FILE, unpackCities, type PackedCities } from './columns.ts';
import { LOCALE } from './format.ts';
import { KIND_NAMES } from './kinds.ts';

/** A city with the names that the table shows, so that a column sorts by what a person reads. */
export interface CityRow extends City {
  countryName: string;
  kindName: string;
}

export interface Country {
  code: string;
  name: string;
}

export interface CityData {
  rows: CityRow[];
  /** In alphabetical order of their names. */
  countries: Country[];
}

export type LoadResult = { data: CityData; error?: undefined } | { data?: undefined; error: string };

function withNames(cities: City[]): CityData {
  const regions = new Intl.DisplayNames(LOCALE, { type: 'region' });
  const codes = new Set(cities.map((city) => city.country));
  const countries = [...codes].map((code) => ({ code, name: regions.of(code) ?? code }));
  countries.sort((a, b) => a.name.localeCompare(b.name, LOCALE));

  const names = new Map(countries.map(({ code, name }) => [code, name]));
  const rows = cities.map((city) => ({
    ...city,
    countryName: names.get(city.country)!,
    kindName: KIND_NAMES[city.kind],
  }));
  return { rows, countries };
}

/** Fetches the cities. It never rejects: a failure is a result, with a message for the page. */
export async function fetchCities(): Promise<LoadResult> {
  try {
    const response = await fetch(CITIES_FILE);
    if (!response.ok) return { error: `The server answered ${response.status} for ${CITIES_FILE}.` };
    return { data: withNames(unpackCities((await response.json()) as PackedCities)) };
  } catch {
    return { error: `${CITIES_FILE} did not arrive intact. Check that the server is running.` };
  }
}
