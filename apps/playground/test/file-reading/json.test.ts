import { expect, test } from 'vitest';
import { read } from './read.ts';

const RECORDS = [
  { name: 'Zoë', price: 1.234, home: { city: 'Köln' }, tags: ['a', 'b'], lines: [{ sku: 'x' }, { sku: 'y' }] },
  { name: 'Bo', price: 2, home: null, tags: [], lines: [] },
];
const ROWS = [
  { name: 'Zoë', price: 1.234, 'home.city': 'Köln', tags: ['a', 'b'], 'lines.sku': ['x', 'y'] },
  { name: 'Bo', price: 2, 'home.city': null, tags: [], 'lines.sku': null },
];
const LINES = RECORDS.map((record) => JSON.stringify(record)).join('\r\n\r\n');

test.each([
  ['array.json', JSON.stringify(RECORDS, null, 2)],
  ['wrapped.json', JSON.stringify({ links: ['a', 'b', 'c'], result: { count: 2, items: RECORDS } })],
  ['utf-16.json', Buffer.from(`\uFEFF${JSON.stringify(RECORDS)}`, 'utf16le')],
  ['lines.ndjson', LINES],
  ['lines.json', LINES],
  ['array.jsonl', JSON.stringify(RECORDS)],
  ['array.txt', JSON.stringify(RECORDS)],
])('flattens the records of %s', async (name, content) => {
  expect((await read(content, name)).rows).toEqual(ROWS);
});

test.each([
  ['[["a","b"],["x",1]]', [{ a: 'x', b: 1 }]],
  ['["x","y"]', [{ value: 'x' }, { value: 'y' }]],
  ['{"a":1,"b":"x"}', [{ a: 1, b: 'x' }]],
  [
    '{"x":{"n":1},"y":{"n":2}}',
    [
      { key: 'x', n: 1 },
      { key: 'y', n: 2 },
    ],
  ],
  ['[{"id":12345678901234567891},{"id":5}]', [{ id: '12345678901234567891' }, { id: '5' }]],
  ['[{"__proto__":"x","constructor":"y"}]', [{ proto: 'x', constructor: 'y' }]],
  ['[{"n":1e20},{"n":2.5},{"n":null}]', [{ n: 1e20 }, { n: 2.5 }, { n: null }]],
])('reads %s', async (content, rows) => {
  expect((await read(content, 'a.json')).rows).toEqual(rows);
});

test('names the line of a value that does not fit', async () => {
  const { misfits } = await read('[\n{"n":1},\n\n{"n":"n/a"}\n]', 'a.json');
  expect(misfits).toEqual([{ column: 'n', count: 1, example: 'n/a', line: 4 }]);
});

test.each([
  ['a.json', '[\n{"a":1}\n{"a":2}]', /line 3, column 1: a comma is missing/],
  ['a.json', '[\n{"a":1},\n{"a":', /line 3/],
  ['a.ndjson', '{"a":1}\n\n{"a":2\n{"a":3}', /line 3.*closing \}/],
  ['a.json', '[{"a":NaN}]', /line 1, column 7.*NaN/],
  ['a.json', '[]', /no rows/],
  ['a.json', '{"count":0,"items":[]}', /no rows/],
  ['a.json', '['.repeat(100), /nested too deeply/],
])('refuses broken file %#', async (name, content, message) => {
  await expect(read(content, name)).rejects.toThrow(message);
});
