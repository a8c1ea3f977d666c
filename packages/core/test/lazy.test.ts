import { describe, expect, test } from 'vitest';
import { collect, column, core, counter, errorOf } from './support.ts';

const {
  filter,
  filterLazy,
  filterLazyAsync,
  filterFirst,
  filterExists,
  filterCount,
  filterChunked,
  filterLazyChunked,
} = core;
const odd = { $mod: [2, 1] };

describe.each([
  'filter',
  'typedFilter',
  'filterLazy',
  'filterLazyAsync',
  'filterFirst',
  'filterExists',
  'filterCount',
  'filterChunked',
  'filterLazyChunked',
  'filterDebug',
] as const)('%s validates at the call', (name) => {
  const call = (data: unknown, expression: unknown, options?: object) =>
    core[name](data, expression, ...(/First|Chunked/.test(name) ? [1] : []), options);

  test('the expression and the options, before any row', () => {
    const { rows, state } = counter();
    expect(errorOf(() => call(rows, { $nope: 1 })).code).toBe('UNKNOWN_OPERATOR');
    expect(errorOf(() => call(rows, { $regex: '(' })).code).toBe('INVALID_OPERAND');
    expect(errorOf(() => call(rows, {}, { limit: -1 })).code).toBe('INVALID_OPTION');
    expect(state.read).toBe(0);
  });

  test.each([null, undefined, 42, {}, 'text'])('the data %o', (data) => {
    expect(errorOf(() => call(data, {})).code).toBe('INVALID_DATA');
  });
});

describe('reading stops early and closes the source', () => {
  test.each<[string, (rows: unknown) => unknown, unknown, number]>([
    ['filter', (rows) => filter(rows, odd, { offset: 1, limit: 2 }), [3, 5], 6],
    ['filterFirst', (rows) => filterFirst(rows, odd), [1], 2],
    ['filterFirst with a count', (rows) => filterFirst(rows, odd, 2), [1, 3], 4],
    ['filterExists', (rows) => filterExists(rows, odd, { orderBy: 'a' }), true, 2],
    ['filterCount', (rows) => filterCount(rows, odd, { limit: 2 }), 2, 4],
    ['filterLazy', (rows) => [...filterLazy(rows, odd, { limit: 2 })], [1, 3], 4],
    ['filterLazy, abandoned', (rows) => (([first]) => first)(filterLazy(rows, odd)), 1, 2],
    ['filterLazyChunked, abandoned', (rows) => (([first]) => first)(filterLazyChunked(rows, odd, 2)), [1, 3], 4],
    ['filterLazyAsync', (rows) => collect(filterLazyAsync(rows, odd, { limit: 2 })), [1, 3], 4],
  ])('%s', async (_, run, result, read) => {
    const { rows, state } = counter();
    expect(await run(rows)).toEqual(result);
    expect(state).toEqual({ read, closed: true });
  });

  test.each(['filter', 'filterCount', 'filterExists', 'filterFirst'] as const)('%s, when a function throws', (name) => {
    const { rows, state } = counter();
    expect(() => core[name](rows, () => JSON.parse('{'))).toThrow(SyntaxError);
    expect(state).toEqual({ read: 1, closed: true });
  });

  test('nothing is read before the first row is asked for', () => {
    const { rows, state } = counter();
    filterLazy(rows, odd);
    filterLazyChunked(rows, odd);
    filterLazyAsync(rows, odd);
    expect(filterFirst(rows, odd, 0)).toEqual([]);
    expect(state.read).toBe(0);
  });
});

test('chunks hold 1,000 rows by default, and none is empty', () => {
  expect(filterChunked(Array(2001).fill(1), {}).map((chunk: []) => chunk.length)).toEqual([1000, 1000, 1]);
  expect(filterChunked(new Set([1, 2, 3]), odd, 2)).toEqual([[1, 3]]);
  expect(filterChunked([2], odd)).toEqual([]);
});

test.each([-1, 1.5, NaN, '2'])('a count or size of %o is refused', (size) => {
  for (const take of [filterFirst, filterChunked, filterLazyChunked]) {
    expect(errorOf(() => take([], {}, size)).code).toBe('INVALID_OPTION');
  }
});

test('compile keeps the expression as it was, and gives booleans', () => {
  const expression = { a: { $in: [1] }, b: { $eq: { c: 1 } }, $where: () => 'yes' };
  const holds = core.compile(expression);
  expression.a.$in[0] = expression.b.$eq.c = 2;
  expect(
    [
      { a: 1, b: { c: 1 } },
      { a: 2, b: { c: 2 } },
    ].map(holds),
  ).toEqual([true, false]);
  expect(core.matches(1, () => 0)).toBe(false);
});

describe('filterLazyAsync', () => {
  const isBig = async (value: any) => value > 1;
  const isBigRow = (row: any) => isBig(row.a);

  test.each([
    [isBigRow, [2]],
    [{ a: isBig }, [2]],
    [{ $where: isBigRow }, [2]],
    [{ $not: { a: isBig } }, [1]],
    [{ $nor: [isBigRow] }, [1]],
    [{ $or: [isBigRow, { a: 0 }] }, [2]],
    [{ a: [isBig, 0] }, [2]],
    [{ a: { $big: true } }, [2]],
  ])('waits for the functions in %o', async (expression, values) => {
    const options = { operators: { $big: () => isBig } };
    expect(await collect(filterLazyAsync(column(1, 2), expression, options))).toEqual(column(...values));
  });

  test('waits inside $elemMatch', async () => {
    expect(await collect(filterLazyAsync(column([1], [1, 2]), { a: { $elemMatch: isBig } }))).toEqual(column([1, 2]));
  });

  test('reads an async source, and closes it when the reader stops or a function rejects', async () => {
    async function* slowly(rows: Iterable<number>) {
      yield* rows;
    }
    const [stopped, failed] = [counter(), counter()];
    const found = filterLazyAsync(slowly(stopped.rows), odd);
    expect((await found.next()).value).toBe(1);
    await found.return();
    const failure = new Error('no');
    await expect(collect(filterLazyAsync(slowly(failed.rows), () => Promise.reject(failure)))).rejects.toBe(failure);
    expect([stopped.state, failed.state]).toEqual([
      { read: 2, closed: true },
      { read: 1, closed: true },
    ]);
  });
});
