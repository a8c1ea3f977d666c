import type { City } from '@cribble/cities';
import type { SqlClient, SqlSchema } from '@cribble/core/sql';

/** The columns of a table of cities, for `CREATE TABLE`. */
export const CITY_COLUMNS =
  'id integer, name text, country text, region text, kind text, population integer, lat float8, lng float8';

/** Maps those columns to a `City`. */
export const citySchema: SqlSchema = {
  table: 'cities',
  key: 'id',
  columns: {
    id: 'number',
    name: 'text',
    country: 'text',
    region: 'text',
    kind: 'text',
    population: 'number',
    'location.lat': { column: 'lat', type: 'number' },
    'location.lng': { column: 'lng', type: 'number' },
  },
};

/** Adds cities to a table with those columns. */
export async function insertCities(client: SqlClient, table: string, cities: readonly City[]): Promise<void> {
  const rows = JSON.stringify(cities.map(({ location, ...city }) => ({ ...city, ...location })));
  await client.query(`INSERT INTO ${table} SELECT * FROM json_to_recordset($1) AS city(${CITY_COLUMNS})`, [rows]);
}
