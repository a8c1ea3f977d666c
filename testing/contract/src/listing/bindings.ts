import { expect, test, vi } from 'vitest';
import type { Harness } from '../harness.ts';
import { products } from '../rows.ts';
import { colors, shop, shopConfig, type ShopState } from './shop.ts';

export function bindings({ mount }: Harness): void {
  const facets = { color: {}, even: {} };

  test('a bound list of `selected` filters, goes to page 1, and leaves no empty list in the state', async () => {
    const subject = await mount('useListing', shop({ facets, initialState: { page: 2, selected: { size: ['L'] } } }));
    await subject.bind((edit) => edit('selected', (selected) => (selected.color = ['blue'])));
    expect(subject.shown).toEqual([2, 4, 6, 8]);
    expect(subject.result.state).toEqual({ selected: { size: ['L'], color: ['blue'] } });
    await subject.bind((edit) => edit('selected', (selected) => selected.color.pop()));
    expect(subject.result.state).toEqual({ selected: { size: ['L'] } });
    expect(subject.result.selected).toEqual({ color: [], even: [] });
  });

  test('an edit that the app does not hand back is reported, and changes nothing', async () => {
    const onStateChange = vi.fn();
    const state = { orderBy: 'id' };
    const subject = await mount('useListing', shop({ state, onStateChange }));
    await subject.bind((edit) => edit('state', (bound) => (bound.search = 'bread')));
    await subject.bind((edit) => edit('selected', (selected) => (selected.color = ['red'])));
    await subject.bind((edit) => edit('state', (bound) => (bound.page = 2)));
    expect(onStateChange.mock.calls.flat()).toEqual([
      { orderBy: 'id', search: 'bread' },
      { orderBy: 'id', selected: { color: ['red'] } },
      { orderBy: 'id', page: 2 },
    ]);
    expect([subject.result.state, state]).toEqual([{ orderBy: 'id' }, { orderBy: 'id' }]);
    expect([subject.result.selected, subject.shown]).toEqual([{ color: [] }, [1, 2, 3, 4]]);
  });

  test('edits in one event add up, also before the app has handed any back', async () => {
    const onStateChange = vi.fn<(state: ShopState) => void>();
    const state = { ranges: { price: { from: 10 } } };
    const subject = await mount('useListing', shop({ facets, state, onStateChange }));
    await subject.bind((edit) => {
      edit('selected', (selected) => (selected.color = ['blue']));
      edit('state', (bound) => (bound.ranges!.price!.from = 30));
      edit('selected', (selected) => (selected.even = [true]));
      edit('state', (bound) => (bound.ranges!.price!.to = 70));
    });
    expect(onStateChange.mock.lastCall![0]).toEqual({
      selected: { color: ['blue'], even: [true] },
      ranges: { price: { from: 30, to: 70 } },
    });
  });

  test('an edit of a listed row lands in the data, and the list follows', async () => {
    const subject = await mount('useListing', {
      state: { data: products(4) },
      config: () => shopConfig({ initialState: { selected: { color: ['red'] } } }),
    });
    await subject.bind((edit) => edit('items', (items) => (items[0]!.color = 'blue')));
    expect([subject.shown, colors(subject.result)]).toEqual([[3], { red: 1, blue: 3 }]);
    await subject.edit(({ data }) => expect(data[0]!.color).toBe('blue'));
  });
}
