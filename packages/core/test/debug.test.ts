import { afterEach, describe, expect, test, vi } from 'vitest';
import { collect, core } from './support.ts';

const { explain, filterDebug } = core;
const rows = [
  { age: 10, home: { city: 'Oslo' }, pets: [{ kind: 'cat' }, { kind: 'dog' }] },
  { age: 20, home: { city: 'Oslo' } },
  { age: 30, home: { city: 'Rome' } },
  { age: 40, home: { city: 'Rome' } },
];
const expression = { age: { $gte: 18 }, 'home.city': 'oslo' };

async function printed(run: () => unknown) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  log.mockClear();
  await run();
  return log.mock.calls.join('\n');
}
afterEach(() => void vi.restoreAllMocks());

describe('filterDebug', () => {
  test('counts each condition over all rows', () => {
    expect(filterDebug(new Set(rows), expression)).toMatchObject({
      items: [rows[1]],
      stats: { matched: 1, total: 4, percentage: 25, executionTime: expect.any(Number) },
      tree: {
        type: 'and',
        matched: 1,
        total: 4,
        children: [
          { label: 'age $gte 18', matched: 3, total: 4 },
          { matched: 2, total: 4 },
        ],
      },
      warnings: [],
    });
  });

  test('counts before the limit, and copes with no rows', () => {
    expect(filterDebug(rows, {}, { orderBy: '-age', limit: 1 })).toMatchObject({
      items: [rows[3]],
      stats: { matched: 4 },
    });
    expect(filterDebug([], expression)).toMatchObject({ stats: { percentage: 0 }, warnings: [] });
  });

  test('does not trip over a function that a neighbour guards', () => {
    expect(filterDebug(rows, { $and: [{ pets: { $exists: true } }, (row: any) => row.pets.length] }).items).toEqual([
      rows[0],
    ]);
  });

  test.each([
    [{ 'home.ctiy': 'x' }, 'home.city'],
    [{ city: 'x' }, 'home.city'],
    [{ $not: { Age: 1 } }, 'age'],
    [{ pets: { $elemMatch: { knd: 'x' } } }, 'pets.kind'],
  ])('suggests the nearest path for %j', async (misspelt, path) => {
    const result = filterDebug(rows, misspelt);
    expect(result.warnings).toEqual([expect.stringContaining(`Did you mean "${path}"?`)]);
    expect(await printed(result.print)).toContain(result.warnings[0]);
  });

  test('prints only when asked', async () => {
    expect(await printed(() => filterDebug(rows, expression))).toBe('');
    expect(await printed(() => filterDebug(rows, expression).print())).toContain('age $gte 18: 3 of 4');
  });
});

describe('the debug options', () => {
  test.each([{ debug: true }, { verbose: true }, { debug: true, verbose: true }])(
    '%j prints the tree',
    async (options) => {
      expect(await printed(() => core.filter(rows, expression, options))).toContain('age $gte 18: 3 of 4');
    },
  );

  test('filterLazy prints it too', async () => {
    expect(await printed(() => collect(core.filterLazy(rows, expression, { debug: true })))).toContain('3 of 4');
  });
});

describe('explain', () => {
  test('gives each verdict, with the value seen', () => {
    expect(explain(rows[0], { ...expression, 'pets.kind': 'dog', absent: null })).toMatchObject({
      matched: 0,
      total: 1,
      children: [
        { matched: 0, value: 10 },
        { matched: 1, value: 'Oslo' },
        { matched: 1, value: ['cat', 'dog'] },
        { matched: 1, value: undefined },
      ],
    });
  });
});
