import { createIndex } from '@cribble/core/indexing';
import { expect, test } from 'vitest';
import { DELAY, type Harness } from '../harness.ts';
import { ids, products, type Product } from '../rows.ts';
import { answerTo, colors, countReads, shop, shopConfig } from './shop.ts';

export function overRows({ mount, advance, timers }: Harness): void {
  test('the first render answers the initial state, and is not pending', async () => {
    const initialState = { search: 'apple', selected: { color: ['red'] } };
    const { renders } = await mount('useListing', shop({ initialState }));
    const { total, page, facets, ranges } = answerTo(initialState);
    expect(ids(renders[0]!.items)).toEqual([1, 7]);
    expect(renders[0]).toMatchObject({ total, page, facets, ranges, state: initialState, error: null });
    expect(renders.some(({ isPending }) => isPending)).toBe(false);
    expect(timers().started).toBe(0);
  });

  test('it needs no config', async () => {
    const subject = await mount('useListing', { state: { data: products(12) } });
    expect(subject.result.page).toMatchObject({ current: 1, last: 2, limit: 10 });
    await subject.call(({ setSearch }) => setSearch('bread'));
    await advance(299);
    expect(subject.result.isPending).toBe(true);
    await advance(1);
    expect(subject.shown).toEqual([2, 5, 8, 11]);
  });

  test('null is no rows, and the initial page survives until they arrive', async () => {
    const subject = await mount('useListing', shop({ initialState: { page: 2 } }, null));
    expect(subject.result).toMatchObject({ items: [], total: 0, facets: { color: [] }, isPending: false, error: null });
    expect(subject.result.page).toMatchObject({ current: 1, last: 1, next: null });
    expect(subject.result.ranges.price.result).toMatchObject({ min: null, count: 0 });
    await subject.set({ data: products(9) });
    expect(subject.shown).toEqual([5, 6, 7, 8]);
    await subject.set({ data: undefined });
    expect(subject.shown).toEqual([]);
  });

  test('new rows show at once and keep the page, clamped, with no empty page in between', async () => {
    const subject = await mount('useListing', shop({ initialState: { page: 3 } }));
    await subject.set({ data: products(10) });
    expect(subject.shown).toEqual([9, 10]);
    await subject.set({ data: products(5) });
    expect([subject.shown, colors(subject.result)]).toEqual([[5], { red: 3, blue: 2 }]);
    expect(subject.renders.every(({ items }) => items.length)).toBe(true);
  });

  test.each([
    ['an index', createIndex],
    ['any iterable', (list: Product[]) => new Set(list)],
  ])('%s is accepted as data', async (_, wrap) => {
    const subject = await mount('useListing', shop({}, wrap(products(9))));
    await subject.call(({ toggle }) => toggle('color', 'blue'));
    expect(subject.shown).toEqual([2, 4, 6, 8]);
    await subject.set({ data: wrap(products(3)) });
    expect([subject.shown, colors(subject.result)]).toEqual([[2], { red: 2, blue: 1 }]);
  });

  test('a config written inline reads no row again, and keeps the page, the result and the wait', async () => {
    const counter = countReads(products(9));
    const subject = await mount('useListing', {
      state: {},
      data: () => counter.data,
      config: () => shopConfig({ where: { price: { $gt: 0 } }, initialState: { page: 1 }, onStateChange() {} }),
    });
    await subject.call(({ goToPage }) => goToPage(2));
    const [before, reads] = [subject.result, counter.reads];
    await subject.rerender();
    expect([subject.shown, counter.reads]).toEqual([[5, 6, 7, 8], reads]);
    for (const name of ['items', 'page', 'facets', 'ranges', 'state'] as const) {
      expect(subject.result[name], name).toBe(before[name]);
    }
    await subject.call(({ setSearch }) => setSearch('bread'));
    await advance(DELAY - 1);
    await subject.rerender();
    await advance(1);
    expect(subject.shown).toEqual([2, 5, 8]);
  });

  test('turning a page reads no row again', async () => {
    const counter = countReads(products(30));
    const subject = await mount('useListing', {
      state: {},
      data: () => counter.data,
      config: () => shopConfig({ orderBy: '-price', initialState: { selected: { color: ['red'] } } }),
    });
    const { reads } = counter;
    expect(reads).toBeGreaterThan(0);
    await subject.call(({ goToPage }) => goToPage(2));
    expect([subject.shown, counter.reads]).toEqual([[21, 19, 17, 15], reads]);
  });

  test('a changed config shows', async () => {
    const subject = await mount('useListing', {
      state: { data: products(9), least: 0, orderBy: 'id' },
      config: ({ least, orderBy }) => shopConfig({ where: { id: { $gte: least } }, orderBy }),
    });
    await subject.set({ least: 7, orderBy: '-id' });
    expect([subject.shown, colors(subject.result)]).toEqual([[9, 8, 7], { red: 2, blue: 1 }]);
  });

  test('an inline predicate shows new state, and leaves the page and the wait alone', async () => {
    const subject = await mount('useListing', {
      state: { data: products(9), least: 0 },
      config: ({ least }) => shopConfig({ where: ({ id }: Product) => id >= least }),
    });
    await subject.set({ least: 3 });
    expect(subject.shown).toEqual([3, 4, 5, 6]);
    await subject.call(({ goToPage }) => goToPage(2));
    await subject.rerender();
    expect(subject.shown).toEqual([7, 8, 9]);
    await subject.call(({ setSearch }) => setSearch('apple'));
    await advance(DELAY);
    expect([subject.shown, subject.result.isPending]).toEqual([[4, 7], false]);
  });

  test('it takes the defaults of the subtree that it knows', async () => {
    const subject = await mount('useListing', {
      state: { data: products(9), config: { pageSize: 2 } },
      defaults: [{ orderBy: '-id', pageSize: 5, delay: 0, initialPage: 1, enableCache: true }],
    });
    expect([subject.shown, subject.result.error]).toEqual([[9, 8], null]);
    await subject.call(({ setSearch }) => setSearch('apple'));
    expect([subject.shown, subject.result.isPending]).toEqual([[7, 4], false]);
  });
}
