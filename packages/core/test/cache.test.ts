import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { clock, column, core, date, label } from './support.ts';

const { filter, clearFilterCache, getFilterCacheStats } = core;
const cached = (rows: unknown, expression: unknown, options?: object) =>
  filter(rows, expression, { ...options, enableCache: true });

beforeEach(() => clearFilterCache());
afterEach(() => void vi.useRealTimers());

test.each(['enableCache', 'memoize'])('%s answers an equal query without reading a row, until cleared', (option) => {
  const read = vi.fn(() => 1);
  const rows = [Object.defineProperty({}, 'a', { get: read })];
  const run = () => filter(rows, { a: { $in: [1] } }, { [option]: true });
  run();
  read.mockClear();
  expect(run()[0]).toBe(rows[0]);
  expect(read).not.toHaveBeenCalled();
  expect(getFilterCacheStats()).toEqual({ hits: 1, misses: 1, size: 1 });
  clearFilterCache();
  expect(getFilterCacheStats()).toEqual({ hits: 0, misses: 0, size: 0 });
  run();
  expect(read).toHaveBeenCalled();
});

test('is off by default', () => {
  filter([1], 1);
  expect(getFilterCacheStats().size).toBe(0);
});

test('notices another array, another length, an edited expression and a changed Set', () => {
  const [rows, set, expression] = [[1, 2], new Set([1]), { $in: [1] }];
  cached(rows, expression);
  cached(set, expression);
  expect(cached([1, 1], expression)).toEqual([1, 1]);
  rows.push(1);
  expect(cached(rows, expression)).toEqual([1, 1]);
  set.clear();
  expect(cached(set, expression)).toEqual([]);
  expression.$in[0] = 2;
  expect(cached(rows, expression)).toEqual([2]);
});

test('survives a caller who edits a result', () => {
  const rows = [1, 2];
  cached(rows, {}).pop();
  cached(rows, {}).reverse();
  expect(cached(rows, {})).toEqual([1, 2]);
});

test('keeps apart queries that look alike', () => {
  const day = date('2025-01-01');
  const values = [
    1,
    '1',
    '1n',
    null,
    NaN,
    Infinity,
    'null',
    day,
    day.toISOString(),
    +day,
    [1],
    ['a,b'],
    ['a', 'b'],
    ['a","b'],
    {},
    [],
    new Map(),
    new Map(),
    { x: undefined },
    'A',
    'a',
    'b',
  ];
  const rows = column(...values);
  const above = (n: number) => (value: any) => value > n;
  const queries: [unknown, object?][] = [
    ...values.map((value): [unknown] => [{ a: { $eq: value } }]),
    ...[/a/, /a/i, /b/, above(0), above(5)].map((a): [unknown] => [{ a }]),
    ...[
      {},
      { caseSensitive: true },
      { limit: 1 },
      { offset: 1 },
      { orderBy: 'a' },
      { orderBy: '-a' },
      { customComparator: () => true },
    ].map((options): [unknown, object] => [{ a: 'a' }, options]),
    ...['UTC', 'America/New_York'].map((timeZone): [unknown, object] => [{ a: { $dayOfWeek: [3] } }, { timeZone }]),
    ...[0, 5].map((n): [unknown, object] => [{ a: { $own: 1 } }, { operators: { $own: () => above(n) } }]),
    ...['a', 'b'].map((path): [unknown, object] => [{ $any: 1 }, { aliases: { $any: [path] } }]),
  ];
  for (const [expression, options] of queries) {
    expect(cached(rows, expression, options), label(expression)).toEqual(filter(rows, expression, options));
  }
});

test.each([
  { $recent: { days: 1 } },
  { $upcoming: { days: 1 } },
  { $withinTimeRange: { days: -1 } },
  { $age: { max: 1 } },
])('never serves %j stale', (condition) => {
  const rows = column([clock.now]);
  for (const options of [{}, { now: () => Date.now() }]) {
    vi.setSystemTime(clock.now);
    expect(cached(rows, { a: { $elemMatch: condition } }, options)).toEqual(rows);
    vi.setSystemTime(date('2030-01-01'));
    expect(cached(rows, { a: { $elemMatch: condition } }, options)).toEqual([]);
  }
});

test('is bounded', () => {
  const rows = [1];
  for (let n = 0; n < 1000; n++) cached(rows, n);
  expect(getFilterCacheStats().size).toBe(100);
});

test('lets the data be collected', async () => {
  setFlagsFromString('--expose-gc');
  const watched = ((rows) => new WeakRef(cached(rows, { a: 1 })[0]))(column(1));
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(watched.deref()).toBeUndefined();
});
