import { describe, expect, test } from 'vitest';
import { listingOf, sorted } from './fields/support.ts';
import { collect, core, errorOf } from './support.ts';

describe('sorting takes what tables give', () => {
  const values = [2, null, 3, 1];
  test.each(['DESC', 'Desc', 'descend', 'descending', -1])('the direction %j', (direction) => {
    expect(sorted(values, { field: 'a', direction })).toEqual([3, 2, 1, null]);
  });

  test.each([null, [null], { field: 'a', direction: '' }, { field: undefined, direction: null }])(
    '%j sorts nothing',
    (orderBy) => {
      expect(sorted(values, orderBy)).toEqual(values);
      const listing = listingOf(
        values.map((a) => ({ a })),
        { orderBy: '-a' },
      );
      expect(listing.query({ orderBy }).items[0]).toEqual({ a: 3 });
    },
  );

  test('nulls come first in both directions, but a list sorts by a value that it has', () => {
    expect(sorted(values, { field: 'a', nulls: 'first' })).toEqual([null, 1, 2, 3]);
    expect(sorted([2, [null, 1], NaN], { field: 'a', direction: 'desc', nulls: 'first' })).toEqual([NaN, 2, [null, 1]]);
    expect(errorOf(() => sorted([], { field: 'a', direction: 'down' })).code).toBe('INVALID_OPTION');
  });
});

describe("a listing's state takes what inputs give", () => {
  const query = (values: unknown[], state: object, config?: object) =>
    listingOf(
      values.map((a) => ({ a })),
      { facets: { a: {} }, ranges: ['a'], ...config },
    ).query(state);
  const ticked = (values: unknown[], selected: unknown[], config?: object) =>
    query(values, { selected: { a: selected } }, config)
      .facets.a.filter((entry: any) => entry.selected)
      .map(({ value, count }: any) => [value, count]);

  test('numbers as text', () => {
    expect(query([9, 25, 100], { ranges: { a: { from: '10', to: '' } } }).total).toBe(2);
    expect(query([1, 2, 3], { page: '2', pageSize: '2' }).items).toEqual([{ a: 3 }]);
  });

  test('a selected value of the other type, unless the rows have the exact one', () => {
    expect(ticked([2024, 2023], ['2024', 2024])).toEqual([[2024, 1]]);
    expect(ticked(['10115'], [10115])).toEqual([['10115', 1]]);
    expect(ticked([true], ['true'])).toEqual([[true, 1]]);
    expect(ticked([1, '1', '1'], [1])).toEqual([[1, 1]]);
    expect(ticked([1, '1', '1'], [1], { where: { a: { $type: 'string' } } })).toEqual([['1', 2]]);
    expect(ticked([1234], ['01234'])).toEqual([['01234', 0]]);
  });
});

describe('a function that returns a promise', () => {
  const never = () => Promise.resolve(false);
  test.each<[unknown, object?]>([
    [never],
    [{ a: never }],
    [{ $where: never }],
    [{ list: { $elemMatch: never } }],
    [{ a: { $own: 1 } }, { operators: { $own: () => never } }],
    [{ a: 1 }, { customComparator: never }],
  ])('is refused: %#', (expression, options) => {
    expect(errorOf(() => core.filter([{ a: 1, list: [1] }], expression, options)).code).toBe('INVALID_EXPRESSION');
  });

  test('is refused before any row if it is async, except by filterLazyAsync', async () => {
    const expression = { $or: [{ a: async (a: number) => a > 1 }] };
    expect(errorOf(() => core.compile(expression))).toMatchObject({ code: 'INVALID_EXPRESSION', path: '$or[0].a' });
    expect(core.validateExpression(expression)).toBe(expression);
    expect(await collect(core.filterLazyAsync([{ a: 1 }, { a: 2 }], expression))).toEqual([{ a: 2 }]);
  });
});

test('labels show no internal name', () => {
  const expressions = [
    { a: { $recent: { days: 1 } } },
    { a: 'x%' },
    'x',
    { a: () => true },
    { a: { $own: 2 } },
    { a: 1 },
    { a: { $search: 'X' } },
  ];
  const options = { operators: { $own: () => () => true }, customComparator: Object.is };
  expect(expressions.map((expression) => core.explain({}, expression, options).label)).toEqual([
    'a $recent {"days":1}',
    'a is "x%"',
    'has "x"',
    'a function',
    'a $own 2',
    'a is 1',
    'a $search "x"',
  ]);
});
