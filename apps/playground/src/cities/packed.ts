import type { City } from './city.ts';

/** The data file, relative to the page. */
export const CITIES_FILE = 'cities.json';

/** A column with few distinct values: each is stored once, and a row holds its position. */
interface Dictionary<Value> {
  values: Value[];
  positions: number[];
}

/** The cities by column, which repeats no key and compresses better than rows do. */
export interface PackedCities {
  id: number[];
  name: string[];
  country: Dictionary<string>;
  region: Dictionary<string | null>;
  kind: Dictionary<string>;
  population: number[];
  lat: number[];
  lng: number[];
}

function toDictionary<Value>(column: Value[]): Dictionary<Value> {
  const values = [...new Set(column)];
  const positionOf = new Map(values.map((value, position) => [value, position]));
  return { values, positions: column.map((value) => positionOf.get(value)!) };
}

function valueAt<Value>({ values, positions }: Dictionary<Value>, row: number): Value {
  return values[positions[row]!]!;
}

/** Rows to columns, at build time. */
export function packCities(cities: readonly City[]): PackedCities {
  return {
    id: cities.map((city) => city.id),
    name: cities.map((city) => city.name),
    country: toDictionary(cities.map((city) => city.country)),
    region: toDictionary(cities.map((city) => city.region)),
    kind: toDictionary(cities.map((city) => city.kind)),
    population: cities.map((city) => city.population),
    lat: cities.map((city) => city.location.lat),
    lng: cities.map((city) => city.location.lng),
  };
}

/** Columns back to rows, in the browser. */
export function unpackCities(packed: PackedCities): City[] {
  return packed.id.map((id, row) => ({
    id,
    name: packed.name[row]!,
    country: valueAt(packed.country, row),
    region: valueAt(packed.region, row),
    kind: valueAt(packed.kind, row),
    population: packed.population[row]!,
    location: { lat: packed.lat[row]!, lng: packed.lng[row]! },
  }));
}
