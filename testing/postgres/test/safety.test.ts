import { filter } from '@cribble/core';
import { createListing } from '@cribble/core/listing';
import { createSqlListing, toSql, type SqlClient, type SqlSchema } from '@cribble/core/sql';
import { expect, test } from 'vitest';
import { onEachEngine } from './support/engines.ts';
import { schema } from './support/things.ts';

const AWKWARD = [
  ...["O'Brien", "''", '"', 'a"b', '\\', "\\'", 'a\\', '%', '100%', '_', '$1', '$$', '$&', '{a,b}', '#', '?', ';'],
  ...['NULL', 'select', 'a OR TRUE', "'; DROP TABLE notes; --", '/* x */', 'value', 'json', '_1', '__proto__'],
];

const asPath = (key: string): string => key.replace(/[.*$\\]/g, '\\$&');
const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const refusal = (code: string, words = ''): unknown =>
  expect.objectContaining({ name: 'FilterError', code, message: expect.stringContaining(words) });

const notes = AWKWARD.map((text, id) => ({ id, text, tags: [text], meta: { [text]: text } }));
const notesSchema: SqlSchema = {
  table: 'notes',
  key: 'id',
  columns: { id: 'number', text: 'text', tags: 'text[]', meta: 'jsonb' },
};

async function loadNotes(client: SqlClient): Promise<void> {
  await client.query('CREATE TABLE notes (id int, text text, tags text[], meta jsonb)', []);
  await client.query('INSERT INTO notes SELECT * FROM json_populate_recordset(NULL::notes, $1::text::json)', [
    JSON.stringify(notes),
  ]);
}

const conditionsOn = (text: string): never[] =>
  [
    text,
    { text },
    { $search: text },
    ...['$eq', '$ne', '$gte', '$startsWith', '$endsWith', '$contains', '$like', '$ilike'].map((operator) => ({
      text: { [operator]: text },
    })),
    { text: { $in: [text, 'other'] } },
    { tags: { $all: [text] } },
    { tags: { $containedBy: [text, 'other'] } },
    { meta: { $eq: { [text]: text } } },
    { [`meta.${asPath(text)}`]: { $exists: true } },
  ] as never[];

test('no value or JSON key reaches the text of the SQL', () => {
  for (const where of AWKWARD.flatMap((text) => conditionsOn(`zqz${text}`))) {
    const { text, values } = toSql(where, notesSchema);
    expect(text).not.toContain('zqz');
    expect(JSON.stringify(values)).toContain('zqz');
  }
});

test.each(['a\0b', '\x000\0', 'a\ud83d'])('%j, which PostgreSQL cannot hold, is refused', (text) => {
  for (const where of conditionsOn(text))
    expect(() => toSql(where, notesSchema)).toThrow(refusal('UNSUPPORTED', 'NUL'));
});

test.each<object>([
  { table: 'a\0', columns: {} },
  { table: 'a', columns: { 'b\0': 'text' } },
  { table: 'a', columns: { b: { column: 'c\0', type: 'text' } } },
  { table: 'a', columns: { b: 'text; --' } },
  { table: 'a', columns: { b: 'text', 'b.c': 'text' } },
  { table: 'a', columns: {}, relations: { b: { table: 'b', on: {}, columns: {} } } },
])('the schema %j is refused', (written) => {
  expect(() => toSql({}, written as SqlSchema)).toThrow(refusal('INVALID_OPTION', 'schema'));
});

const idleClient: SqlClient = { query: () => Promise.reject(new Error('A refused state must send nothing.')) };

test.each([
  ...AWKWARD.map(asPath),
  ...['lat', 'thing_id', 'parts.thing_id', 'name.length', 'tags.x', 'place.x', '*', 'constructor', 'name\0'],
])('the path %j, which the schema lacks, is not allowed', async (path) => {
  const notAllowed = refusal('NOT_ALLOWED');
  for (const where of [
    { [path]: 1 },
    { $or: [{}, { $not: { [path]: null } }] },
    { parts: { $elemMatch: { [`id.${path}`]: 1 } } },
  ])
    expect(() => toSql(where as never, schema)).toThrow(notAllowed);
  for (const config of [{ facets: { [path]: {} } }, { ranges: [path] }, { searchFields: [path] }])
    expect(() => createSqlListing(idleClient, schema, config)).toThrow(notAllowed);
  await expect(createSqlListing(idleClient, schema).query({ orderBy: path })).rejects.toEqual(notAllowed);
});

test.each<[string, unknown, object?]>([
  ['A function', () => true],
  ['A function', { name: () => true }],
  ['$where', { $where: () => true }],
  ['$odd', { count: { $odd: true } }, { operators: { $odd: () => () => true } }],
  ['customComparator', { name: 'a' }, { customComparator: () => true }],
  ['customComparator', { count: 1 }, { customComparator: () => true }],
  ['$search', { $search: { text: 'berlin', fuzzy: true } }],
  ['$regex', { name: { $regex: /(a)\1/ } }],
  ['$regex', { name: { $regex: /a{256}/ } }],
  ['$match', { name: { $match: /😀/ } }],
  ['$mod', { ratio: { $mod: [0.1, 0] } }],
  ['$age', { born: { $age: { $mod: [2, 0] } } }],
  ['$ne', { price: { $ne: { equals: () => true } } }],
  ['$nin', { name: { $nin: ['\0'] } }],
  ['$startsWith', { parts: { $elemMatch: { name: { $startsWith: '\0' } } } }],
  ['$gt', { 'parts.0.count': { $gt: 1 } }],
  ['$exists', { 'meta.a.b.c.d.e.f.g': { $exists: true } }],
])('a refusal names %s', (name, where, options) => {
  expect(() => toSql(where as never, schema, options)).toThrow(refusal('UNSUPPORTED', name));
});

test('a fuzzy listing is refused', () => {
  expect(() => createSqlListing(idleClient, schema, { fuzzy: true })).toThrow(refusal('UNSUPPORTED', 'fuzzy'));
});

onEachEngine(loadNotes, (client) => {
  test('awkward values and JSON keys stay text', async () => {
    for (const where of AWKWARD.flatMap(conditionsOn)) {
      const { text, values } = toSql(where, notesSchema);
      const { rows } = await client.query(`SELECT id FROM notes WHERE ${text} ORDER BY id`, values);
      expect(rows, JSON.stringify(where)).toEqual(filter(notes, where).map(({ id }) => ({ id })));
    }
  });

  test('awkward names of tables and columns stay names', async () => {
    for (const name of AWKWARD) {
      await client.query(`CREATE TABLE ${quoted(name)} AS SELECT 'a' AS ${quoted(name)} UNION SELECT 'b'`, []);
      const path = asPath(name);
      const table = { table: path, key: path, columns: { [path]: { column: name, type: 'text' } } } as const;
      const relations = { same: { ...table, on: { [path]: path } } };
      const rows = ['a', 'b'].map((value) => ({ [name]: value, same: [{ [name]: value }] }));
      const config = { facets: { [path]: {}, [`same.${path}`]: {} }, ranges: [path] };
      const state = { where: { [`same.${path}`]: 'a' }, orderBy: `-${path}` };
      const result = await createSqlListing<unknown>(client, { ...table, relations }, config).query(state);
      expect(result, name).toEqual(createListing<unknown>(rows, config).query(state));
      expect(result.total).toBe(1);
    }
  });

  test('a condition fits into a statement with an alias and parameters of its own', async () => {
    const { text, values } = toSql({ text: { $in: ['%', '_'] } }, notesSchema, { tableAlias: 'n"', firstParameter: 2 });
    const { rows } = await client.query(`SELECT text FROM notes AS "n""" WHERE text <> $1 AND ${text}`, [
      '_',
      ...values,
    ]);
    expect(rows).toEqual([{ text: '%' }]);
  });
});
