import type { City } from '@cribble/cities';
import type { SqlClient, SqlSchema } from '@cribble/core/sql';

/** Where each path of a city is stored. No other name can reach the SQL. */
export const schema: SqlSchema = {
  table: 'cribble_example_cities',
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

/** Creates and fills the table in one statement, so it is never half full. An existing table is left as it is. */
export async function createCitiesTable(client: SqlClient, cities: City[]): Promise<void> {
  const rows = cities.map(({ location, ...city }) => ({ ...city, ...location }));
  await client.query(
    `CREATE TABLE IF NOT EXISTS ${schema.table} AS
     SELECT * FROM json_to_recordset($1::text::json) AS city
       (id int, name text, country text, region text, kind text, population int, lat float8, lng float8)`,
    [JSON.stringify(rows)],
  );
}
