import { createIndex } from '@cribble/core/indexing';
import { describe, expect, test } from 'vitest';
import { anyValue, DELAY, type Harness } from '../harness.ts';
import { product, products, range, type Product } from '../rows.ts';
import { colors, createBackend, shop, shopConfig } from './shop.ts';
import { createWatch, expectListingOf, MANY, type Watch } from './watched-rows.ts';

const order = { orderBy: '-price' };

type Change = (rows: Product[], make: Watch['product']) => Product[];

const replace = (rows: Product[], next: Product): Product[] => rows.map((item) => (item.id === next.id ? next : item));

/** A changed row finds its place by comparison with the rows of the page, so tests leave those out of what was read. */
const without = (read: number[], allowed: number[]): number[] => read.filter((id) => !allowed.includes(id));

/** Each with the ids of the rows that it touches. */
const changes: [string, Change, number[]][] = [
  ['replaced', (rows, make) => replace(rows, make(3, { color: 'green', price: 99_999 })), [3]],
  ['appended', (rows, make) => [...rows, make(5001)], [5001]],
  ['inserted', (rows, make) => [...rows.slice(0, 2), make(5001), ...rows.slice(2)], [5001]],
  ['moved', ([first, ...rest]) => [...rest, first!], [1]],
  ['removed', (rows) => rows.filter(({ id }) => id !== 3), [3]],
  ['replaced and another removed', (rows, make) => replace(rows, make(5, { price: 1 })).slice(1), [1, 5]],
];

const reorderings: [string, Change][] = [
  ['put first', (rows, make) => [make(5001), ...rows]],
  ['put in the middle', (rows, make) => [...rows.slice(0, 2), make(5001), ...rows.slice(2)]],
  ['moved', ([first, ...rest]) => [...rest, first!]],
  ['in reverse', (rows) => [...rows].reverse()],
  ['all new', (rows, make) => rows.map(({ id }) => make(id, { color: 'green' }))],
  ['all gone', () => []],
];

export function keyedRows({ mount, advance, settle, hasTransitions }: Harness): void {
  /** Mounts a listing, and asks it enough for an index of any size to be built. */
  async function warmListing(data: Product[], config: () => object) {
    const subject = await mount('useListing', { state: { data }, config: () => shopConfig(config()) });
    for (const from of range(1, 12)) await subject.call(({ setRange }) => setRange('price', { from }));
    await subject.call(({ setRange }) => setRange('price', undefined));
    return subject;
  }

  describe.each([30, MANY])('of %i rows', (count) => {
    test.each(changes)(
      'a row that is %s shows, and no other off the page is read again',
      async (_, change, touched) => {
        const watch = createWatch();
        const rows = watch.products(count);
        const subject = await warmListing(rows, () => ({ ...order, key: 'id' }));
        const [before, data] = [subject.shown, change(rows, watch.product)];
        const read = await watch.readDuring(() => subject.set({ data }));
        expect(without(read, [...touched, ...before, ...subject.shown])).toEqual([]);
        expectListingOf(data, subject.result, order);
      },
    );

    test.each(reorderings)('rows that are %s show in the order of the array', async (_, change) => {
      const watch = createWatch();
      const rows = watch.products(count);
      const subject = await warmListing(rows, () => ({ key: 'id' }));
      const data = change(rows, watch.product);
      await subject.set({ data });
      expectListingOf(data, subject.result);
      await subject.call(({ setOrderBy }) => setOrderBy('color'));
      expectListingOf(data, subject.result);
    });

    test('a run of new arrays, from the first render on, shows in a search, a selection and an order', async () => {
      let data = products(count);
      const subject = await mount('useListing', shop({ key: 'id', delay: 0 }, structuredClone(data)));
      const states = [{ search: 'apple' }, { selected: { color: ['green'] } }, { orderBy: 'price' as const }];
      for (const step of range(1, 12)) {
        const next = { ...product(step * 2), name: 'apple pie', color: 'green', price: 50 - step };
        data = [...replace(data, next).filter(({ id }) => id !== step), product(5000 + step)];
        await subject.set({ data });
        expectListingOf(data, subject.result);
        await subject.call(({ setState }) => setState(states[step % states.length]!));
        expectListingOf(data, subject.result);
      }
    });
  });

  test('the page, the selection and typed text that waits all stay', async () => {
    const rows = products(30);
    const initialState = { selected: { color: ['red'] }, page: 2 };
    const subject = await mount('useListing', shop({ key: 'id', initialState }, rows));
    const data = replace(rows, { ...product(2), color: 'red' });
    await subject.set({ data });
    expect([subject.shown, subject.result.state]).toEqual([[7, 9, 11, 13], initialState]);
    await subject.call(({ setSearch }) => setSearch('bread'));
    await advance(DELAY - 1);
    await subject.set({ data: replace(data, { ...product(1), name: 'bread' }) });
    await advance(1);
    expect([subject.shown, subject.result.selected.color]).toEqual([[1, 2, 5, 11], ['red']]);
  });

  test('a key function written inline keeps the page, and reads no unchanged row again', async () => {
    const watch = createWatch();
    const rows = watch.products(30);
    const subject = await warmListing(rows, () => ({ ...order, key: ({ id }: Product) => `product ${id}` }));
    await subject.call(({ goToPage }) => goToPage(2));
    expect(await watch.readDuring(subject.rerender)).toEqual([]);
    const data = replace(rows, watch.product(3, { price: 245 }));
    const read = await watch.readDuring(() => subject.set({ data }));
    expect([subject.shown, without(read, [3, ...range(23, 30)])]).toEqual([[26, 25, 3, 24], []]);
  });

  test('a key that comes, changes or goes leaves the rows right', async () => {
    let data = products(9);
    const subject = await mount('useListing', {
      state: { data, key: anyValue(undefined) },
      config: ({ key }) => shopConfig({ ...order, key }),
    });
    for (const [step, key] of ['id', 'price', 'color', ({ id }: Product) => -id, undefined, 'id'].entries()) {
      await subject.set({ key });
      data = replace(data, { ...product(step + 1), color: 'green', price: 1000 + step });
      await subject.set({ data });
      expectListingOf(data, subject.result, order);
    }
  });

  test('rows may come after null, go, and come again', async () => {
    const rows = products(9);
    const subject = await mount('useListing', shop({ key: 'id' }, null));
    for (const data of [rows, undefined, rows.slice(1), new Set(rows), createIndex(rows.slice(2)), rows]) {
      await subject.set({ data });
      expectListingOf([...(data ?? [])], subject.result);
    }
  });

  test.each([
    ['no key', undefined],
    ['a key that no row has', 'sku'],
    ['a key that one row lacks', ({ id }: Product) => (id === 2 ? undefined : id)],
    ['a key that is repeated', 'name'],
  ])('with %s, a row edited in place shows with the next array, and there is no error', async (_, key) => {
    const watch = createWatch();
    const rows = watch.products(9);
    const subject = await warmListing(rows, () => ({ ...order, key }));
    Object.assign(rows[0]!, { color: 'green', price: 999 });
    const data = [...rows, watch.product(10)];
    await subject.set({ data });
    expect([subject.shown, colors(subject.result)]).toEqual([[1, 10, 9, 8], { blue: 5, red: 4, green: 1 }]);
    expect(subject.renders.filter(({ error }) => error)).toEqual([]);
  });

  test('a repeated key that comes later shows both rows, and the key works again once it is gone', async () => {
    const watch = createWatch();
    const rows = watch.products(9);
    const subject = await warmListing(rows, () => ({ ...order, key: 'id' }));
    rows[0]!.price = 500;
    await subject.set({ data: [...rows, watch.product(9, { price: 999 })] });
    expect([subject.shown, subject.result.error]).toEqual([[9, 1, 9, 8], null]);
    await subject.set({ data: [...rows] });
    const read = await watch.readDuring(() => subject.set({ data: [...rows, watch.product(10)] }));
    expect([subject.shown, without(read, subject.shown)]).toEqual([[1, 10, 9, 8], []]);
  });

  test.each([undefined, 'id'])('each version of an index is accepted as data, with the key %s', async (key) => {
    const first = createIndex(products(9), { key: 'id' });
    const second = first.with({ put: [{ ...product(2), price: 999 }, product(10)], remove: [9] });
    const branch = first.with({ remove: [8] });
    const subject = await mount('useListing', shop({ ...order, key }, first));
    await subject.set({ data: second });
    expect([subject.shown, colors(subject.result)]).toEqual([[2, 10, 8, 7], { blue: 5, red: 4 }]);
    for (const data of [first, branch, second.withRows(products(3)), second]) {
      await subject.set({ data });
      expectListingOf([...data], subject.result, order);
    }
  });

  test('a source ignores the key', async () => {
    const backend = createBackend();
    const subject = await mount('useListing', shop({ key: 'id' }, backend.source));
    await settle(() => backend.last.answer());
    expect([subject.shown, subject.result.error]).toEqual([[1, 2, 3, 4], null]);
  });

  if (!hasTransitions) return;

  test('while a transition holds a new array back, the older one answers', async () => {
    const watch = createWatch();
    const rows = watch.products(9);
    const subject = await warmListing(rows, () => ({ ...order, key: 'id' }));
    const data = [...replace(rows, watch.product(2, { color: 'red', price: 999 })), watch.product(11)].slice(1);
    const finish = await subject.setInTransition({ data });
    expect(subject.shown).toEqual([9, 8, 7, 6]);
    await subject.call(({ toggle }) => toggle('color', 'red'));
    expect(subject.shown.filter((id) => id === 2 || id === 11)).toEqual([]);
    await finish();
    expect(subject.shown).toEqual([2, 11, 9, 7]);
    expectListingOf(data, subject.result, order);
  });
}
