import type { Expression } from '@cribble/core';
import { toSql, type SqlSchema } from '@cribble/core/sql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { explain, indexesSearched, startServer, type RunningServer } from '../src/index.ts';

const schema: SqlSchema = {
  table: 'readings',
  columns: {
    label: 'text',
    code: 'text',
    whole: 'number',
    big: 'number',
    float: 'number',
    exact: 'number',
    day: 'date',
    instant: 'timestamp',
  },
};
const options = { timeZone: 'Europe/Berlin', now: new Date('2000-01-20T00:00Z') };

let server: RunningServer;

beforeAll(async () => {
  server = await startServer();
  await server.client.query(`
    CREATE TABLE readings AS SELECT
      'label ' || n AS label, ('code ' || n)::varchar(20) AS code,
      n AS whole, n::bigint AS big, n::float8 / 4 AS float, n::numeric / 4 AS exact,
      date '2000-01-01' + n AS day, timestamptz '2000-01-01 00:00Z' + n * interval '1 hour' AS instant
    FROM generate_series(1, 30000) AS n;
    ${Object.keys(schema.columns)
      .map((column) => `CREATE INDEX "${column}" ON readings ("${column}");`)
      .join('\n')}
    ANALYZE readings`);
});
afterAll(() => server?.stop());

async function run(expression: Expression) {
  const { text, values } = toSql(expression, schema, options);
  const statement = { text: `SELECT * FROM readings WHERE ${text}`, values };
  const { rowCount } = await server.client.query(statement);
  return { indexes: indexesSearched(await explain(server.client, statement)), rowCount };
}

type Case = [column: string, condition: unknown, rowCount: number];

const cases: Case[] = [
  ['label', { $eq: 'label 7' }, 1],
  ['label', { $in: ['label 7', 'label 8', 'LABEL 9'] }, 2],
  ['code', { $eq: 'code 7' }, 1],
  ['code', { $in: ['code 7', 'code 8'] }, 2],
  ...['whole', 'big'].flatMap((column): Case[] => [
    [column, 7, 1],
    [column, { $eq: 7n }, 1],
    [column, { $in: [7, 8, 9] }, 3],
    [column, { $in: [7, null] }, 1],
    [column, { $in: [7, 8.5] }, 1],
    [column, 8.5, 0],
    [column, { $between: [10, 19] }, 10],
    [column, { $gt: 29_990 }, 10],
    [column, { $lte: 10 }, 10],
    [column, { $gt: 9.5, $lt: 19.5 }, 10],
  ]),
  ...['float', 'exact'].flatMap((column): Case[] => [
    [column, 7, 1],
    [column, { $eq: 7.25 }, 1],
    [column, { $in: [7, 7.25, 7.3] }, 2],
    [column, { $between: [10, 12] }, 9],
    [column, { $gte: 7499.5 }, 3],
    [column, { $gt: 1.1, $lt: 2.1 }, 4],
  ]),
  ['day', { $eq: '2000-02-01' }, 1],
  ['day', { $in: ['2000-02-01', '2000-03-01'] }, 2],
  ['day', { $between: ['2000-02-01', '2000-02-29'] }, 29],
  ['day', { $isBefore: '2000-01-05' }, 3],
  ['instant', { $eq: new Date('2000-02-01T12:00Z') }, 1],
  ['instant', { $in: [new Date('2000-02-01T12:00Z'), new Date('2000-03-01T12:00Z')] }, 2],
  ['instant', { $gte: new Date('2000-02-01T00:00Z'), $lt: new Date('2000-02-03T00:00Z') }, 48],
  ['instant', { $between: ['2000-02-01', '2000-02-02'] }, 48],
  // The clocks went forward on this day.
  ['instant', { $between: ['2000-03-26', '2000-03-26'] }, 23],
  ['instant', { $recent: { days: 1 } }, 25],
];

test.each(cases)('%s: %o searches the index', async (column, condition, rowCount) => {
  expect(await run({ [column]: condition } as Expression)).toEqual({ indexes: [column], rowCount });
});

test('text that ignores case reads the table', async () => {
  expect(await run({ label: 'LABEL 7' })).toEqual({ indexes: [], rowCount: 1 });
});
