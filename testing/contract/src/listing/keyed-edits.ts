import { describe, expect, test } from 'vitest';
import type { Harness } from '../harness.ts';
import { product, products, range, type Product } from '../rows.ts';
import { shopConfig } from './shop.ts';
import { expectListingOf, MANY } from './watched-rows.ts';

const order = { orderBy: '-price' };

type Edit = (state: { data: Product[] }) => void;

const editRow =
  (place: number, changes: Partial<Product>): Edit =>
  ({ data }) =>
    void Object.assign(data.at(place)!, changes);

const replaceRow =
  (place: number, changes: Partial<Product>): Edit =>
  (state) => {
    state.data = state.data.map((item, index) => (index === place ? { ...product(item.id), ...changes } : item));
  };

export function keyedEdits({ mount }: Harness): void {
  /** A listing of deeply reactive rows. Each edit is also made to plain rows, which say what must show. */
  async function editable(count: number, key: string | undefined) {
    const plain = { data: products(count) };
    const subject = await mount('useListing', {
      state: { data: products(count) },
      config: () => shopConfig({ ...order, key, delay: 0 }),
    });
    async function check(...edits: Edit[]): Promise<void> {
      for (const edit of edits) edit(plain);
      await subject.edit((state) => edits.forEach((edit) => edit(state)));
      expectListingOf(plain.data, subject.result, order);
    }
    return { subject, check };
  }

  describe.each([
    [9, 'id'],
    [MANY, 'id'],
    [MANY, undefined],
  ])('of %i rows with the key %s', { timeout: 30_000 }, (count, key) => {
    test('an edit shows before and after a new array, in an old row and in a new one', async () => {
      const { check } = await editable(count, key);
      await check(editRow(0, { color: 'green', price: 90_000 }));
      await check(replaceRow(1, { price: 80_000 }));
      await check(editRow(2, { color: 'pink' }));
      await check(editRow(1, { color: 'pink', price: 1 }));
      await check(replaceRow(3, { color: 'pink' }));
      await check(editRow(-1, { price: 2 }));
      await check(editRow(1, { price: 95_000 }));
    });

    test('an edit shows that is made in the same event as a new array', async () => {
      const { subject, check } = await editable(count, key);
      for (const from of range(1, 8)) await subject.call(({ setRange }) => setRange('price', { from }));
      await check(editRow(0, { color: 'green', price: 90_000 }), replaceRow(1, { price: 80_000 }));
      await check(replaceRow(2, { price: 70_000 }), editRow(3, { color: 'pink', price: 95_000 }));
      await check(editRow(4, { color: 'grey' }), (state) => (state.data = [...state.data]));
    });

    test('an edit shows after any number of queries', async () => {
      const { subject, check } = await editable(count, key);
      for (const queries of [0, 1, 2, 3, 5, 10]) {
        await check(replaceRow(0, { price: 70_000 + queries }));
        for (const from of range(1, queries)) await subject.call(({ setRange }) => setRange('price', { from }));
        await check(editRow(1, { color: `first ${queries}`, price: 80_000 + queries }));
        await check(editRow(-1, { color: `last ${queries}`, price: 90_000 + queries }));
      }
    });

    test('an edit shows in a field that was searched earlier, and is searched again after a new array', async () => {
      const { subject, check } = await editable(count, key);
      const search = (text: string) => subject.call(({ setSearch }) => setSearch(text));
      for (const text of ['a', 'ap', 'app', 'appl', 'apple', '']) await search(text);
      await check(editRow(0, { name: 'quince' }));
      await check(replaceRow(1, { name: 'quince' }));
      await search('quince');
      expect(subject.shown).toEqual([2, 1]);
      await check(editRow(2, { name: 'quince' }));
      await check(editRow(1, { name: 'pear' }));
      expect(subject.shown).toEqual([3, 1]);
    });

    test('a pushed row, a removed row and an edited key show after a new array', async () => {
      const { check } = await editable(count, key);
      await check(replaceRow(0, { color: 'green' }));
      await check(({ data }) => data.push(product(5001)));
      await check(editRow(-1, { color: 'pink' }));
      await check(({ data }) => data.splice(-2, 1));
      await check(editRow(-1, { id: 2 }));
      await check(replaceRow(1, { price: 90_000 }));
    });
  });
}
