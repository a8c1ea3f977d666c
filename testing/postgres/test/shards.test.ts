import { loadCities, type City } from '@cribble/cities';
import type { Expression } from '@cribble/core';
import { createListing, type ListingConfig, type ListingState } from '@cribble/core/listing';
import { createSqlListing, toSql } from '@cribble/core/sql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CITY_COLUMNS, citySchema, explain, insertCities, startServer, type RunningServer } from '../src/index.ts';

// In the order of the key, by which SQL breaks ties.
const cities = loadCities()
  .filter((_, at) => at % 40 === 0)
  .sort((left, right) => left.id - right.id);

const config: ListingConfig<City> = {
  searchFields: ['name'],
  facets: { country: { limit: 15 }, kind: {}, region: { limit: 15 } },
  ranges: ['population'],
  orderBy: '-population',
  pageSize: 24,
};
const partitioned = { ...citySchema, table: 'partitioned' };

/** The first holds `cities` whole, and `partitioned`, whose rows lie on the other two. */
const servers: RunningServer[] = [];
const front = () => servers[0]!.client;

beforeAll(async () => {
  while (servers.length < 3) servers.push(await startServer());
  await front().query(`
    CREATE EXTENSION postgres_fdw;
    CREATE TABLE cities (${CITY_COLUMNS});
    CREATE TABLE partitioned (${CITY_COLUMNS}) PARTITION BY HASH (id)`);
  for (const [at, { client, connection }] of servers.slice(1).entries()) {
    const { host, port, database, user, password } = connection;
    await client.query(`CREATE TABLE shard (${CITY_COLUMNS})`);
    await front().query(`
      CREATE SERVER server_${at} FOREIGN DATA WRAPPER postgres_fdw
        OPTIONS (host '${host}', port '${port}', dbname '${database}', batch_size '1000', fetch_size '1000');
      CREATE USER MAPPING FOR CURRENT_USER SERVER server_${at} OPTIONS (user '${user}', password '${password}');
      CREATE FOREIGN TABLE part_${at} PARTITION OF partitioned FOR VALUES WITH (MODULUS 2, REMAINDER ${at})
        SERVER server_${at} OPTIONS (table_name 'shard')`);
  }
  for (const table of ['cities', 'partitioned']) await insertCities(front(), table, cities);
});
afterAll(() => Promise.all(servers.map(({ stop }) => stop())));

test('each shard holds a part of the rows', async () => {
  const [left, right] = await Promise.all(servers.slice(1).map(({ client }) => client.query('SELECT id FROM shard')));
  expect(Math.min(left!.rows.length, right!.rows.length)).toBeGreaterThan(cities.length / 3);
  expect(left!.rows.length + right!.rows.length).toBe(cities.length);
});

test.each<ListingState<City>>([
  {},
  { page: 7, pageSize: 50 },
  { selected: { country: ['DE', 'FR', 'US'], kind: ['PPL'] }, page: 2 },
  { ranges: { population: { from: 10_000, to: 50_000 } }, orderBy: 'location.lat' },
  // An order is given, as SQL does not rank.
  { search: 'sao', orderBy: '-population' },
  { search: 'san', selected: { country: ['MX', 'ES'] }, ranges: { population: { from: 2000 } }, orderBy: 'population' },
  { where: { name: '%burg', region: { $ne: null } } },
  { where: { location: { $near: { center: { lat: 52.52, lng: 13.405 }, maxDistanceMeters: 400_000 } } } },
])('the listing of %j is the same on two shards, on one table and in memory', async (state) => {
  const expected = createListing(cities, config).query(state);
  expect(expected.items.length).toBeGreaterThan(1);
  expect(await createSqlListing<City>(front(), citySchema, config).query(state)).toEqual(expected);
  expect(await createSqlListing<City>(front(), partitioned, config).query(state)).toEqual(expected);
});

test.each<[Expression<City>, RegExp]>([
  [{ country: { $eq: 'DE' } }, /country = 'DE'/],
  [{ population: 1000 }, /population = 1000/],
  [{ country: { $in: ['DE', 'FR'] } }, /country = ANY \('\{DE,FR\}'/],
  [{ population: { $in: [1000, 2000] } }, /population = ANY \('\{1000,2000\}'/],
  [{ population: { $between: [1000, 2000] } }, /population >= 1000.*population <= 2000/],
  [{ population: { $gt: 1000 } }, /population > 1000/],
  [{ 'location.lat': { $gte: 50.5, $lt: 51.5 } }, /(?=.*lat >= 50\.5)(?=.*lat < 51\.5)/],
])('both shards are sent %j', async (expression, remoteCondition) => {
  const { text, values } = toSql<City>(expression, partitioned);
  const plan = await explain(front(), { text: `SELECT * FROM partitioned WHERE ${text}`, values });
  const sent = expect.stringMatching(remoteCondition) as string;
  expect(plan.flatMap((step) => step['Remote SQL'] ?? [])).toEqual([sent, sent]);
  expect(plan.flatMap((step) => step.Filter ?? [])).toEqual([]);
});
