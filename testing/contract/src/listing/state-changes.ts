import { expect, test, vi } from 'vitest';
import { DELAY, type Harness, type ListingHookResult } from '../harness.ts';
import { products } from '../rows.ts';
import { colors, shop } from './shop.ts';

const ACTIONS = ['setState', 'setSearch', 'toggle', 'setRange', 'setOrderBy', 'goToPage', 'reset', 'refresh'] as const;

export function stateChanges({ mount, advance, timers }: Harness): void {
  test('the search text shows at once, and the rows after a pause in typing', async () => {
    const subject = await mount('useListing', shop({ initialState: { page: 2 } }));
    for (const text of ['b', 'bread']) {
      await subject.call(({ setSearch }) => setSearch(text));
      await advance(DELAY - 1);
      expect([subject.result.state.search, subject.result.isPending]).toEqual([text, true]);
      expect(subject.shown).toEqual([5, 6, 7, 8]);
    }
    await advance(1);
    expect([subject.shown, subject.result.page.current, subject.result.isPending]).toEqual([[2, 5, 8], 1, false]);
  });

  test('new rows show while a search waits', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ setSearch }) => setSearch('bread'));
    await subject.set({ data: products(2) });
    expect([subject.shown, subject.result.isPending]).toEqual([[1, 2], true]);
  });

  test('a box that is ticked while a search waits shows at once, and the text stays', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ setSearch }) => setSearch('bread'));
    await subject.call(({ toggle }) => toggle('color', 'blue'));
    expect(subject.result.facets.color.find(({ selected }) => selected)?.value).toBe('blue');
    await advance(DELAY);
    expect([subject.shown, subject.result.state.search, subject.result.isPending]).toEqual([[2, 8], 'bread', false]);
  });

  test('unmounting cancels the wait', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ setSearch }) => setSearch('bread'));
    expect(timers().uncleared).toBe(1);
    await subject.unmount();
    expect(timers().uncleared).toBe(0);
  });

  test.each<[string, (list: ListingHookResult) => void, number[]]>([
    ['toggle', (list) => list.toggle('color', 'red'), [1, 3, 5, 7]],
    ['setRange', (list) => list.setRange('price', { from: 20, to: 80 }), [2, 3, 4, 5]],
    ['setOrderBy', (list) => list.setOrderBy('-price'), [9, 8, 7, 6]],
    ['setState', (list) => list.setState({ where: { id: { $gt: 1 } } }), [2, 3, 4, 5]],
    ['an updater', (list) => list.setState((state) => ({ ...state, orderBy: '-id' })), [9, 8, 7, 6]],
  ])('%s shows at once, on page 1', async (_, change, expected) => {
    const subject = await mount('useListing', shop());
    await subject.call(({ goToPage }) => goToPage(2));
    expect(subject.shown).toEqual([5, 6, 7, 8]);
    await subject.call(change);
    expect([subject.shown, subject.result.page.current, subject.result.isPending]).toEqual([expected, 1, false]);
  });

  test('a state that names another page opens on it', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ setState }) => setState({ orderBy: '-id', page: 2 }));
    expect(subject.shown).toEqual([5, 4, 3, 2]);
  });

  test('a second toggle and a range without bounds lift their constraints', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ toggle, setRange }) => {
      toggle('color', 'blue');
      setRange('price', { from: 50 });
    });
    expect([subject.shown, colors(subject.result)]).toEqual([[6, 8], { red: 3, blue: 2 }]);
    expect(subject.result.ranges.price.result).toMatchObject({ min: 20, max: 80 });
    await subject.call(({ toggle, setRange }) => {
      toggle('color', 'blue');
      setRange('price', undefined);
    });
    expect(subject.result.total).toBe(9);
  });

  test('calls in one event add up, in their order', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ toggle, setOrderBy, goToPage }) => {
      toggle('color', 'red');
      toggle('color', 'blue');
      setOrderBy('-id');
      goToPage(2);
    });
    expect([subject.shown, subject.result.state.selected]).toEqual([[5, 4, 3, 2], { color: ['red', 'blue'] }]);
  });

  test('goToPage stops at the nearest page that exists', async () => {
    const subject = await mount('useListing', shop());
    await subject.call(({ goToPage }) => goToPage(99));
    expect([subject.shown, subject.result.page.current]).toEqual([[9], 3]);
    await subject.call(({ goToPage }) => goToPage(-1));
    expect(subject.shown).toEqual([1, 2, 3, 4]);
  });

  test('reset goes back to the initial state, which is never changed, and drops a waiting search', async () => {
    const initialState = { selected: { color: ['blue'] } };
    const subject = await mount('useListing', shop({ initialState }));
    await subject.call(({ toggle, setSearch }) => {
      toggle('color', 'red');
      setSearch('apple');
    });
    await subject.call(({ reset }) => reset());
    expect([subject.shown, subject.result.isPending]).toEqual([[2, 4, 6, 8], false]);
    await advance(DELAY);
    expect(subject.shown).toEqual([2, 4, 6, 8]);
    expect(subject.result.state).toEqual({ selected: { color: ['blue'] } });
    expect(initialState).toEqual({ selected: { color: ['blue'] } });
  });

  test('onStateChange hears of each change once, and not of the initial state', async () => {
    const onStateChange = vi.fn();
    const subject = await mount('useListing', shop({ onStateChange, initialState: { orderBy: 'id' } }));
    await subject.call(({ goToPage }) => goToPage(2));
    await subject.rerender();
    expect(onStateChange.mock.calls.map(([state]) => state)).toEqual([{ orderBy: 'id', page: 2 }]);
  });

  test('the functions keep their identity, and the first ones still work', async () => {
    const subject = await mount('useListing', shop());
    const first = subject.result;
    await subject.set({ data: products(12) });
    await subject.call(() => first.setOrderBy('-id'));
    await subject.rerender();
    await subject.call(() => first.goToPage(3));
    expect(subject.shown).toEqual([4, 3, 2, 1]);
    for (const name of ACTIONS) {
      expect(first[name], name).toBeTypeOf('function');
      expect(subject.result[name], name).toBe(first[name]);
    }
  });
}
