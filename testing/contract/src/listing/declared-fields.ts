import { defineFields } from '@cribble/core/fields';
import { expect, test } from 'vitest';
import type { Harness } from '../harness.ts';
import { products, type Product } from '../rows.ts';
import { createBackend } from './shop.ts';

const declare = (factor = 1) =>
  defineFields<Product>()({
    name: { type: 'text', search: true },
    id: { type: 'number', facet: true },
    price: { type: 'number', range: true },
    score: { type: 'number', get: ({ id }) => id * factor },
  });

export function declaredListing({ mount, settle }: Harness): void {
  test('a provider supplies the search, the facets and the ranges', async () => {
    const subject = await mount('useListing', {
      state: { data: products(6), config: { initialState: { search: 'bread' } } },
      defaults: [{ fields: declare() }],
    });
    expect([subject.shown, subject.result.selected]).toEqual([[2, 5], { id: [] }]);
    expect(subject.result.ranges.price.result.sum).toBe(70);
  });

  test('written inline, they keep the page and follow a new `get`', async () => {
    const subject = await mount('useListing', {
      state: { data: products(6), factor: 1 },
      config: ({ factor }) => ({ fields: declare(factor), orderBy: 'score', pageSize: 2, initialState: { page: 3 } }),
    });
    await subject.rerender();
    expect(subject.shown).toEqual([5, 6]);
    await subject.set({ factor: -1 });
    expect(subject.shown).toEqual([2, 1]);
  });

  test('written inline, they cause no new request', async () => {
    const backend = createBackend();
    const subject = await mount('useListing', {
      state: { data: backend.source },
      config: () => ({ fields: declare() }),
    });
    const { length } = backend.requests;
    await settle(backend.last.answer);
    await subject.rerender();
    expect(backend.requests).toHaveLength(length);
  });

  test('their facets and ranges are there under a bad config', async () => {
    const config = () => ({ fields: declare(), timeZone: 'Atlantis' });
    const { result } = await mount('useListing', { state: { data: products(2) }, config });
    expect(result).toMatchObject({ error: { code: 'INVALID_OPTION' }, facets: { id: [] }, selected: { id: [] } });
    expect(Object.keys(result.ranges)).toEqual(['price']);
  });

  test('selected values are compared once converted', async () => {
    const subject = await mount('useListing', {
      state: { data: products(3) },
      config: () => ({ fields: declare(), initialState: { selected: { id: ['2.0', ' 2', '3'] } } }),
    });
    expect([subject.shown, subject.result.selected]).toEqual([[2, 3], { id: [2, 3] }]);
    await subject.call(({ toggle }) => toggle('id', 2));
    expect([subject.shown, subject.result.selected]).toEqual([[3], { id: [3] }]);
  });
}
