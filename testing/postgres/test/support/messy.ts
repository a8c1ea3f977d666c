// A table as an import leaves it: few of its columns have the type that is declared for them.
import { defineFields } from '@cribble/core/fields';
import type { SqlClient, SqlSchema } from '@cribble/core/sql';
import { createRandom, SEED } from './random.ts';

const { chance, list, pick } = createRandom(SEED);

const BLANKS = [null, '', ' ', '\t\n', '\u00a0\ufeff'];
const NUMBERS = [
  ...BLANKS,
  '10',
  '9',
  ' 10.50 ',
  '-3',
  '+.5',
  '1e1',
  '7.',
  '1e999',
  '1e-999',
  '1e99999999',
  '1,5',
  'NaN',
];
const FLAGS = [...BLANKS, 'true', 'FALSE', ' Yes', 'n', '1', '0', 'on', 'maybe'];
const DATES = [
  ...BLANKS,
  ...['2024', '2024-02', '2024-13', '2024-W09', '2024-W53', '2020-W53', ' 2024-02-29 ', '2023-02-29', 'soon'],
  ...['2024-02-29T23:30Z', '2024-03-01 01:30:00 +0200', '2024-02-29 23:30:00 UTC', '2024-03-01T00:30', '1709249400123'],
];
// Every collation puts these in one order.
const WORDS = [...BLANKS, 'apple', 'Apple', 'APPLE', 'banana', 'Cherry'];
const SIZES = [...BLANKS, 'S', 's', 'M', 'L', 'l', 'xl', 'XL', 'baby'];
const POINTS = [...BLANKS, '52.5, 13.4', '10,200', '95,0', '1,2,3'];
const OTHER_JSON = [undefined, 10, 9.5, 2024, 1, 1709249400123, true, { a: 1 }];

function inJson(texts: readonly unknown[]): unknown {
  const one = (): unknown => pick(chance(0.3) ? OTHER_JSON : texts);
  return chance(0.2) ? list(0, 3, one) : one();
}

export const rows = Array.from({ length: 60 }, (_, id) => ({
  id,
  name: pick(WORDS),
  size: pick(SIZES),
  price: pick(NUMBERS),
  flag: pick(FLAGS),
  since: pick(DATES),
  spot: pick(POINTS),
  zip: pick([null, 10115, 20095, 80331]),
  level: pick([null, 1, 2, 3, 4, NaN]),
  year: pick([null, 2023, 2024, 1709249400123]),
  seen: pick([null, new Date('2024-02-29T23:30Z'), new Date('2023-06-01T12:00Z')]),
  tags: chance(0.1) ? null : list(0, 3, () => pick(WORDS)),
  tag: pick(WORDS),
  margin: pick([1, 5, 10]),
  place: { lat: pick(['52.5', '10', '', '95']), lng: pick([13.4, 200, null]) },
  meta: JSON.parse(
    JSON.stringify({
      price: inJson(NUMBERS),
      prices: inJson(NUMBERS),
      flag: inJson(FLAGS),
      since: inJson(DATES),
      spot: pick([...POINTS, { lat: '52.5', lng: 13.4 }, { lat: 10, lng: 200 }, { lat: 10 }]),
      code: pick([undefined, 2024, '2024', 7, '8', true]),
    }),
  ) as object,
  parts: list(0, 2, () => ({ price: pick(NUMBERS) })),
}));

export const schema: SqlSchema = {
  table: 'messy',
  key: 'id',
  columns: {
    ...Object.fromEntries(['name', 'size', 'price', 'flag', 'since', 'spot', 'tag'].map((name) => [name, 'text'])),
    ...Object.fromEntries(['id', 'zip', 'level', 'year', 'margin'].map((name) => [name, 'number'])),
    seen: 'timestamp',
    tags: 'text[]',
    meta: 'jsonb',
    'place.lat': { column: 'lat', type: 'text' },
    'place.lng': { column: 'lng', type: 'number' },
  },
  relations: { parts: { table: 'messy_parts', on: { id: 'owner' }, key: 'id', columns: { price: 'text' } } },
};

export const fields = defineFields<Record<string, unknown>>()({
  name: 'text',
  size: { type: 'text', values: ['S', 'M', 'L'] },
  price: 'number',
  flag: 'boolean',
  since: 'date',
  spot: 'point',
  place: 'point',
  zip: 'text',
  level: { type: 'number', values: [3, 1, 2] },
  year: 'date',
  seen: 'timestamp',
  tags: 'text[]',
  tag: 'text[]',
  margin: { type: 'number', get: (row: Record<string, unknown>) => row.margin as number },
  'meta.price': 'number',
  'meta.prices': 'number[]',
  'meta.flag': 'boolean',
  'meta.since': 'date',
  'meta.spot': 'point',
  'parts.price': 'number',
});

export async function loadMessy(client: SqlClient): Promise<void> {
  const fill = async (table: string, columns: string, records: object[]): Promise<void> => {
    const json = JSON.stringify(records, (_, value: unknown) => (Number.isNaN(value) ? 'NaN' : value));
    await client.query(`CREATE TABLE ${table} (${columns})`, []);
    await client.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1::text::json)`, [
      json,
    ]);
  };
  const texts = 'name text, size varchar, price text, flag text, since text, spot text, tag text, lat text';
  const numbers = 'id int, zip int, level float8, year bigint, margin numeric, lng float8';
  const parts = rows.flatMap((row) => row.parts.map((part, id) => ({ ...part, id, owner: row.id })));
  await fill(
    'messy',
    `${texts}, ${numbers}, seen timestamptz, tags text[], meta jsonb`,
    rows.map((row) => ({ ...row, ...row.place })),
  );
  await fill('messy_parts', 'id int, owner int, price text', parts);
  await client.query('ANALYZE', []);
}
