import { inspect } from 'node:util';
import { filter } from '@cribble/core';
import { defineFields } from '@cribble/core/fields';
import { createListing } from '@cribble/core/listing';
import { createSqlListing, toSql, type SqlSchema } from '@cribble/core/sql';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { onEachEngine } from './support/engines.ts';
import { fields, loadMessy, rows, schema } from './support/messy.ts';
import { createRandom, SEED } from './support/random.ts';

const { chance, list, pick } = createRandom(SEED);
const options = { fields, timeZone: 'Europe/Berlin' };
const labelOf = (value: unknown): string => inspect(value, { depth: null, breakLength: Infinity, compact: true });

/** For each kind of field: its paths, and operands as a form gives them. */
const ORDERED: [paths: string[], operands: unknown[]][] = [
  [
    ['name', 'tags', 'tag', 'tags.0'],
    ['apple', 'Cherry', 'banana'],
  ],
  [['size'], ['S', 'm', 'L']],
  [['zip'], [10115, '20095']],
  [['level'], [1, '2', 3]],
  [
    ['price', 'margin', 'meta.price', 'meta.prices', 'parts.price'],
    ['10', 9, 0, '10.5', 0.5],
  ],
  [
    ['since', 'year', 'seen', 'meta.since'],
    ['2024', '2024-02', '2024-03-01', '2024-02-26', '2024-02-29 23:30 UTC'],
  ],
];
const FLAGS: (typeof ORDERED)[number] = [
  ['flag', 'meta.flag'],
  [true, 'no'],
];
const POINTS = ['spot', 'place', 'meta.spot'];

const PRESENCE = [null, { $exists: true }, { $isEmpty: true }, { $type: 'string' }, { $type: 'number' }, { $size: 1 }];
const equalities = (value: unknown): unknown[] => [
  value,
  ...[{ $ne: value }, { $in: [value, ''] }, { $all: [value] }, { $contains: value }, { $containedBy: [value, null] }],
  { $elemMatch: { $eq: value } },
];
const onEach = (paths: string[], conditions: unknown[]): unknown[] =>
  paths.flatMap((path) => conditions.map((condition) => ({ [path]: condition })));

const expressions: unknown[] = [
  ...[...ORDERED, FLAGS].flatMap(([paths, operands]) =>
    onEach(paths, [...PRESENCE, ...equalities(pick(operands)), { $all: [null] }, { $like: '%' }]),
  ),
  ...ORDERED.flatMap(([paths, operands]) =>
    onEach(paths, [...operands, { $gt: pick(operands) }, { $lte: pick(operands) }, { $between: ['', pick(operands)] }]),
  ),
  ...onEach(POINTS, [
    null,
    { $exists: true },
    { $near: { center: { lat: 52.5, lng: 13.4 }, maxDistanceMeters: 1000 } },
    { $geoBox: { southwest: { lat: 0, lng: -170 }, northeast: { lat: 20, lng: -150 } } },
  ]),
  { parts: { $elemMatch: { price: { $gte: '9.5' } } } },
  ...['maybe', '10.5', '1e1', '2024-01-01', 'soon', 'apple'].flatMap((text) => [text, { $search: text }]),
];

const FACETS = [...ORDERED, FLAGS].flatMap(([paths]) => paths);
const RANGES = ['price', 'meta.price', 'parts.price', 'since', 'meta.since', 'year', 'seen'];

const listings = FACETS.flatMap((field) =>
  ['asc', 'DESC'].map((direction) => {
    const range = pick(RANGES);
    const config = { ...options, searchFields: ['name'], facets: { [field]: {} }, ranges: [range], pageSize: 100 };
    const listing = createListing<unknown>(rows, config as never);
    const values = listing.query().facets[field]!.map(({ value }) => value);
    const state = {
      selected: { [field]: chance(0.3) ? list(1, 3, () => pick(values)) : [] },
      ranges: { [range]: { from: chance(0.2) ? pick(range.endsWith('price') ? ['9'] : ['2024-02']) : '', to: null } },
      orderBy: [{ field, direction, nulls: pick(['first', 'last']) }, { field: 'name', direction: '' }, '-id'],
      page: '1',
    };
    return { config, state, result: listing.query(state as never) };
  }),
);

const idsOf = (items: readonly unknown[]): unknown[] => items.map((item) => (item as { id: unknown }).id);

onEachEngine(loadMessy, (client) => {
  async function select(expression: unknown, given?: object, from = schema): Promise<unknown[]> {
    const { text, values } = toSql(expression as never, from, given);
    return idsOf((await client.query(`SELECT id FROM ${from.table} WHERE ${text} ORDER BY id`, values)).rows);
  }

  test('declared fields select the rows that filter selects', async () => {
    let telling = 0;
    for (const expression of expressions) {
      const ids = idsOf(filter<unknown>(rows, expression as never, options as never));
      if (ids.length > 0 && ids.length < rows.length) telling += 1;
      await expect.soft(select(expression, options), labelOf(expression)).resolves.toEqual(ids);
    }
    expect(telling).toBeGreaterThan(expressions.length / 2);
  });

  test('a listing of declared fields gives the result of one in memory', async () => {
    for (const { config, state, result } of listings) {
      const { items, ...rest } = await createSqlListing<unknown>(client, schema, config as never).query(state as never);
      expect.soft({ ...rest, items: idsOf(items) }, labelOf(state)).toEqual({ ...result, items: idsOf(result.items) });
    }
  });

  test.each([
    ['zip', ['10115', '99']],
    ['price', [10, 11]],
    ['meta.code', [2024, '7', 8, 'true']],
    ['meta.code', ['2024']],
  ])('a value that is selected in %s may stand for its twin: %j', async (field, values) => {
    const config = { facets: { [field]: {} }, ranges: ['margin'], pageSize: 100 };
    const state = { selected: { [field]: values }, ranges: { margin: { from: '2' } } } as never;
    const result = await createSqlListing<unknown>(client, schema, config).query(state);
    expect(result).toEqual(createListing<unknown>(rows, config).query(state));
  });

  test.each(['asc', 'desc'])('nulls come first in JSON and in a column: %s', async (direction) => {
    for (const field of ['level', 'meta.code']) {
      const state = { orderBy: { field, direction, nulls: 'first' }, where: { 'meta.code': { $ne: '8' } } } as never;
      const { items } = await createSqlListing<unknown>(client, schema, { pageSize: 100 }).query(state);
      expect(idsOf(items)).toEqual(idsOf(createListing<unknown>(rows, { pageSize: 100 }).query(state).items));
    }
  });

  test.each([
    { seen: dayjs('2024-02-29T23:30Z') },
    { seen: { $in: new Set([DateTime.fromISO('2023-06-01T12:00Z')]) } },
    { seen: { $gt: DateTime.fromISO('2024-01-01') } },
    { margin: { $in: [new Decimal(5), 1] } },
    { margin: { $lt: new Decimal('5.5') } },
    { price: new Decimal(10) },
    { tags: { $in: [new Set()] } },
  ])('value objects and Sets are operands: %#', async (expression) => {
    const ids = idsOf(filter<unknown>(rows, expression as never));
    expect(ids).not.toEqual([]);
    expect(await select(expression)).toEqual(ids);
  });

  test('a decimal is compared in all its digits', async () => {
    await client.query(
      'CREATE TABLE sums AS SELECT * FROM (VALUES (1, 0.1), (2, 0.10000000000000000001)) AS v(id, sum)',
      [],
    );
    const sums: SqlSchema = { table: 'sums', columns: { sum: 'number' } };
    expect(await select({ sum: new Decimal('0.10000000000000000001') }, {}, sums)).toEqual([2]);
  });
});

test.each([{ name: { $in: ['a', 'b'] } }, { margin: { $between: [1, 5] } }, { seen: { $gte: '2024-01-01' } }])(
  'a column of the declared type keeps its plain SQL: %j',
  (expression) => {
    expect(toSql(expression as never, schema, options as never)).toEqual(
      toSql(expression as never, schema, { timeZone: options.timeZone }),
    );
  },
);

const thrownAt = (code: string, path: string, field: string): Error => expect.objectContaining({ code, path, field });

test('what cannot be converted alike is refused', () => {
  const computed = defineFields<unknown>()({
    twice: { type: 'number', get: () => 2 },
    'meta.sum': { type: 'number', get: () => 2 },
  });
  for (const field of ['twice', 'meta.sum']) {
    expect(() => toSql({ [field]: 2 }, schema, { fields: computed } as never)).toThrow(
      thrownAt('UNSUPPORTED', field, field),
    );
  }
  expect(() => toSql({ 'meta.*': 2 }, schema, options as never)).toThrow(thrownAt('UNSUPPORTED', 'meta.*', 'meta.*'));
  expect(() => toSql({ meta: { $eq: { price: 1 } } }, schema, options as never)).toThrow(
    thrownAt('UNSUPPORTED', 'meta', 'meta'),
  );
});

test('JSON that is declared with a * is converted at a key, and is not searched as a whole', () => {
  const given = { fields: defineFields<Record<string, unknown>>()({ 'meta.*': 'number' }) } as never;
  expect(toSql({ 'meta.price': '2' }, schema, given)).toEqual(toSql({ 'meta.price': '2' }, schema, options as never));
  expect(() => toSql({ meta: { $search: '2' } }, schema, given)).toThrow(thrownAt('UNSUPPORTED', 'meta', 'meta'));
});

test('an error has the place in the expression, and the field', () => {
  expect(() => toSql({ $or: [{ id: 1 }, { age: 2 }] }, schema)).toThrow(thrownAt('NOT_ALLOWED', '$or[1].age', 'age'));
  expect(() => toSql({ parts: { $elemMatch: { price: { $regex: /(a)\1/ } } } }, schema)).toThrow(
    thrownAt('UNSUPPORTED', 'parts.$elemMatch.price', 'parts.price'),
  );
});

test.each([{ c: undefined }, { id: 'owner', c: undefined }])('a relation needs both columns of a pair: %j', (on) => {
  const relations = { parts: { table: 'parts', on, columns: {} } } as never;
  expect(() => toSql({}, { ...schema, relations })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
});
