import { loadCities, type City } from '@cribble/cities';
import type { Expression } from '@cribble/core';
import { createSqlListing, toSql, type SqlClient, type SqlQuery, type SqlSchema } from '@cribble/core/sql';
import { CITY_COLUMNS, citySchema, explain, indexesSearched, insertCities, startServer } from '@cribble/postgres';
import { assertSameRows, inTurns, type Contender } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';

type Row = City & { visited: Date };

/** One condition, as Cribble and as hand-written SQL say it. The operand depends on the turn. */
interface Workload {
  name: string;
  index: string;
  expression: (turn: number) => Expression<Row>;
  byHand: (turn: number) => [condition: string, ...values: unknown[]];
}

const schema: SqlSchema = { ...citySchema, columns: { ...citySchema.columns, visited: 'timestamp' } };

const COUNTRIES = ['NO', 'FI', 'DK', 'IE', 'JP'];
const country = (turn: number): string => COUNTRIES[turn % COUNTRIES.length]!;
const threeCountries = (turn: number): string[] => [turn, turn + 1, turn + 2].map(country);
const day = (turn: number): Date => new Date(Date.UTC(2020, 0, 1 + turn));
const berlin = (turn: number): number => 2_950_159 + (turn % 10) * 20_000_000;

const workloads: Workload[] = [
  {
    name: 'Exact equality',
    index: 'country',
    expression: (turn) => ({ country: { $eq: country(turn) } }),
    byHand: (turn) => ['country = $1', country(turn)],
  },
  {
    name: '`$in`',
    index: 'country',
    expression: (turn) => ({ country: { $in: threeCountries(turn) } }),
    byHand: (turn) => ['country = ANY($1)', threeCountries(turn)],
  },
  {
    name: 'A range of integers',
    index: 'population',
    expression: (turn) => ({ population: { $gte: 1_000_000 + turn } }),
    byHand: (turn) => ['population >= $1', 1_000_000 + turn],
  },
  {
    name: 'A range of floats',
    index: 'lat',
    expression: (turn) => ({ 'location.lat': { $gte: 50.25 + turn / 1000, $lt: 50.4 + turn / 1000 } }),
    byHand: (turn) => ['lat >= $1 AND lat < $2', 50.25 + turn / 1000, 50.4 + turn / 1000],
  },
  {
    name: 'A range of dates',
    index: 'visited',
    expression: (turn) => ({ visited: { $gte: day(turn), $lt: day(turn + 7) } }),
    byHand: (turn) => ['visited >= $1 AND visited < $2', day(turn), day(turn + 7)],
  },
  {
    name: 'One row by its key',
    index: 'id',
    expression: (turn) => ({ id: berlin(turn) }),
    byHand: (turn) => ['id = $1', berlin(turn)],
  },
];

/** Ten copies of the cities, each row visited at a seeded time within ten years. */
async function fill(client: SqlClient): Promise<void> {
  await client.query(`CREATE TEMPORARY TABLE originals (${CITY_COLUMNS})`, []);
  await insertCities(client, 'originals', loadCities());
  const statements = [
    'SELECT setseed(0)',
    `CREATE UNLOGGED TABLE cities AS
     SELECT id + copy * 20000000 AS id, name, country, region, kind, population, lat, lng,
       to_timestamp(1451606400 + floor(random() * 315360000)) AS visited
     FROM generate_series(0, 9) AS copy, originals ORDER BY copy`,
    ...[...new Set(workloads.map(({ index }) => index))].map(
      (column) => `CREATE INDEX ${column} ON cities (${column})`,
    ),
    'VACUUM ANALYZE cities',
  ];
  for (const statement of statements) await client.query(statement, []);
}

async function timeBoth(ours: Contender, theirs: Contender, rounds: number): Promise<string[]> {
  const byHand = async (turn: number) => await theirs(turn);
  // Whoever asks first pays for reading the pages, so that falls to a call whose time is dropped.
  const time = await inTurns(
    { warmUp: byHand, cribble: async (turn) => await ours(turn), byHand },
    { rounds, time: 0 },
  );
  return [ms(time.byHand), ms(time.cribble), times(time.cribble / time.byHand)];
}

async function measureCondition(client: SqlClient, { name, index, expression, byHand }: Workload): Promise<string[]> {
  const select = (condition: string, values: unknown[]): SqlQuery => ({
    text: `SELECT id, name FROM cities WHERE ${condition}`,
    values,
  });
  const ours = (turn: number): SqlQuery => {
    const { text, values } = toSql<Row>(expression(turn), schema);
    return select(text, values);
  };
  const theirs = (turn: number): SqlQuery => {
    const [condition, ...values] = byHand(turn);
    return select(condition, values);
  };
  const run = async ({ text, values }: SqlQuery) => (await client.query(text, values)).rows as Row[];
  const ids = async (query: SqlQuery) => (await run(query)).map(({ id }) => id).sort((left, right) => left - right);

  for (const turn of COUNTRIES.keys()) {
    assertSameRows(name, await ids(theirs(turn)), await ids(ours(turn)));
    if (!indexesSearched(await explain(client, ours(turn))).includes(index)) {
      throw new Error(`${name}: PostgreSQL does not search the index on ${index} for ${ours(turn).text}`);
    }
  }
  const { length } = await run(ours(0));
  const figures = await timeBoth(
    (turn) => run(ours(turn)),
    (turn) => run(theirs(turn)),
    length > 1 ? 55 : 1001,
  );
  return [name, length.toLocaleString('en'), ...figures];
}

async function measurePage(client: SqlClient): Promise<string[]> {
  const name = "A listing's page and total";
  const listing = createSqlListing<Row>(client, schema, { orderBy: '-population', pageSize: 24 });
  const ours = (turn: number) => listing.query({ where: { country: { $in: threeCountries(turn) } } });
  const theirs = async (turn: number) => {
    const ask = async (text: string) => (await client.query(text, [threeCountries(turn)])).rows;
    const matching = 'FROM cities WHERE country = ANY($1)';
    const [{ total }] = (await ask(`SELECT count(*)::int AS total ${matching}`)) as [{ total: number }];
    return { total, items: (await ask(`SELECT * ${matching} ORDER BY population DESC, id LIMIT 24`)) as Row[] };
  };
  const gist = ({ total, items }: { total: number; items: readonly Row[] }) => [total, ...items.map(({ id }) => id)];
  for (const turn of COUNTRIES.keys()) assertSameRows(name, gist(await theirs(turn)), gist(await ours(turn)));
  return [name, '24', ...(await timeBoth(ours, theirs, 25))];
}

/** 1.35 million rows on a real server, against hand-written SQL. */
export async function postgres(): Promise<Table[]> {
  const { client, stop } = await startServer();
  try {
    await fill(client);
    const rows: string[][] = [];
    for (const workload of workloads) rows.push(await measureCondition(client, workload));
    rows.push(await measurePage(client));
    return [{ name: 'postgres', header: ['Workload', 'Rows', 'By hand', 'Cribble', 'Ratio'], rows }];
  } finally {
    await stop();
  }
}
