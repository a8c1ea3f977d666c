import { toSql, type SqlClient, type SqlSchema } from '@cribble/core/sql';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { examplesOf } from '../src/examples.ts';
import { allPages } from '../src/pages.ts';
import { run } from '../src/run.ts';

const examples = allPages()
  .flatMap(examplesOf)
  .filter(({ code }) => code.includes("'@cribble/core/sql'"));
const [condition, schema, listing, declared, ...untested] = examples;
const database = new PGlite();

beforeAll(() =>
  database.exec(`
    CREATE TABLE cities (
      id integer PRIMARY KEY, name text, country text, tags text[], meta jsonb,
      founded_at timestamptz, lat float8, lng float8
    );
    CREATE TABLE sights (id integer PRIMARY KEY, city_id integer, name text);
    INSERT INTO cities VALUES
      (1, 'Salzburg', 'AT', '{alps}', '{"river": "Salzach"}', '0696-01-01Z', 47.8, 13.04),
      (2, 'Salta', 'AR', '{andes}', '{}', '1582-04-16Z', -24.8, -65.4),
      (3, 'Bonn', 'DE', NULL, NULL, NULL, 50.7, 7.1);
    INSERT INTO sights VALUES (1, 1, 'Fortress');
  `),
);
afterAll(() => database.close());

async function namesWhere(text: string, values: unknown[]) {
  const { rows } = await database.query<{ name: string }>(`SELECT name FROM cities WHERE ${text} ORDER BY id`, values);
  return rows.map(({ name }) => name);
}

test('every SQL example has a test here', () => {
  expect(untested.map(({ name }) => name)).toEqual([]);
});

test('the condition selects its rows', async () => {
  const { text, values } = await run(condition!, ['text', 'values']);
  expect(await namesWhere(text as string, values as unknown[])).toEqual(['Salzburg', 'Bonn']);
});

test('the schema reaches each kind of column, and the relation', async () => {
  const { text, values } = toSql(
    {
      tags: { $contains: 'alps' },
      'meta.river': 'Salzach',
      foundedAt: { $lt: new Date('1000-01-01') },
      location: { $near: { center: { lat: 48, lng: 13 }, maxDistanceMeters: 50_000 } },
      'sights.name': 'Fortress',
    },
    (await run(schema!)).schema as SqlSchema,
  );
  expect(await namesWhere(text, values)).toEqual(['Salzburg']);
});

test('the listing answers an address', async () => {
  const findCities = (await run(listing!)).findCities as (client: SqlClient, params: URLSearchParams) => unknown;
  expect(await findCities(database, new URLSearchParams('q=sal&country=AR'))).toMatchObject({
    items: [{ id: 2, name: 'Salta', country: 'AR' }],
  });
});

test('a price that is stored as text compares as a number', async () => {
  const { text, values } = await run(declared!, ['text', 'values']);
  const products = `(VALUES ('9'), ('10.50'), ('100'), (''), ('on request')) AS products(price)`;
  const { rows } = await database.query(`SELECT price FROM ${products} WHERE ${text as string}`, values as unknown[]);
  expect(rows).toEqual([{ price: '10.50' }, { price: '100' }]);
});
