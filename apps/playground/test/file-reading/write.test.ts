import { expect, test } from 'vitest';
import { toCsv, toJson } from '../../src/file/write/index.ts';
import { read } from './read.ts';

const ROWS = [
  { name: 'Zoë "Z",\nJr.', zip: '01234', price: -7.25, day: '2024-01-02', ok: true, tags: ['a', 'b, c'] },
  { name: 'Bo', zip: '28001', price: null, day: null, ok: false, tags: [] },
];

test('saved CSV and JSON read back as the same rows', async () => {
  const columns = Object.keys(ROWS[0]!).map((name) => ({ name }));
  expect((await read(toCsv(ROWS, columns))).rows).toEqual(ROWS);
  expect(JSON.parse(toJson(ROWS))).toEqual(ROWS);
  expect(JSON.parse(toJson([]))).toEqual([]);
});

test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', '\t=1', ' =1', '=1\n+1', '＝1'])(
  '%j stays text, as a cell and as a header',
  (text) => {
    expect(toCsv([{ [text]: text }], [{ name: text }])).toBe(`\uFEFF"'${text}"\r\n"'${text}"\r\n`);
  },
);

test('negative numbers stay numbers', () => {
  expect(toCsv([{ n: -5 }, { n: -1e-7 }], [{ name: 'n' }])).toBe('\uFEFFn\r\n-5\r\n-1e-7\r\n');
});

test('a negative number stays one in a column that is text', () => {
  expect(toCsv([{ n: '-1.234' }], [{ name: 'n' }])).toBe('\uFEFFn\r\n-1.234\r\n');
});
