import { expect, test, vi } from 'vitest';
import { DELAY, type Harness } from '../harness.ts';
import { products } from '../rows.ts';
import { createBackend, shop, shopConfig, type ShopState } from './shop.ts';

export function controlledState({ mount, advance, settle }: Harness): void {
  /** A listing whose app takes on every change, and hands the state back as a new object in each render. */
  async function controlled(initial: ShopState, data: unknown = products(9)) {
    let assign: (patch: { held: ShopState }) => void;
    const subject = await mount('useListing', {
      state: { data, held: initial },
      config: ({ held }) =>
        shopConfig({
          state: JSON.parse(JSON.stringify(held)),
          onStateChange: (next: ShopState) => assign({ held: next }),
        }),
    });
    await subject.call((_, assignState) => (assign = assignState));
    return subject;
  }

  test('a change is reported, and shows only if the app takes it on', async () => {
    const onStateChange = vi.fn();
    const subject = await mount('useListing', shop({ state: { page: 2 }, onStateChange }));
    await subject.call(({ toggle }) => toggle('color', 'red'));
    expect(onStateChange.mock.calls.map(([state]) => state)).toEqual([{ selected: { color: ['red'] } }]);
    expect([subject.shown, subject.result.state]).toEqual([[5, 6, 7, 8], { page: 2 }]);
    await subject.call(({ goToPage }) => goToPage(3));
    expect(onStateChange.mock.lastCall![0]).toEqual({ page: 3 });
  });

  test('a state from the app shows at once, with its page and its search', async () => {
    const subject = await controlled({});
    await subject.set({ held: { orderBy: '-id', page: 2 } });
    expect(subject.shown).toEqual([5, 4, 3, 2]);
    await subject.set({ held: { search: 'bread' } });
    expect([subject.shown, subject.result.state.search, subject.result.isPending]).toEqual([[2, 5, 8], 'bread', false]);
  });

  test('calls in one event add up', async () => {
    const subject = await controlled({ page: 2 });
    await subject.call(({ toggle, setOrderBy }) => {
      toggle('color', 'blue');
      setOrderBy('-id');
    });
    expect(subject.shown).toEqual([8, 6, 4, 2]);
  });

  test('typing shows the text at once and is still debounced', async () => {
    const subject = await controlled({});
    await subject.call(({ setSearch }) => setSearch('bread'));
    expect([subject.shown, subject.result.isPending]).toEqual([[1, 2, 3, 4], true]);
    expect(subject.result.state.search).toBe('bread');
    await advance(DELAY);
    expect([subject.shown, subject.result.state.search, subject.result.isPending]).toEqual([[2, 5, 8], 'bread', false]);
  });

  test('a state from the app replaces a search that waits', async () => {
    const subject = await controlled({});
    await subject.call(({ setSearch }) => setSearch('bread'));
    await subject.set({ held: { search: 'apple' } });
    await advance(DELAY);
    expect([subject.shown, subject.result.state.search]).toEqual([[1, 4, 7], 'apple']);
  });

  test('a source is asked once for each state, however often that is rebuilt', async () => {
    const backend = createBackend();
    const subject = await controlled({}, backend.source);
    await settle();
    await settle(backend.last.answer);
    const sent = backend.requests.length;
    await settle(() => subject.result.goToPage(2));
    await subject.rerender();
    await settle(backend.last.answer);
    await subject.rerender();
    expect([subject.shown, subject.result.isPending]).toEqual([[5, 6, 7, 8], false]);
    expect(backend.requests).toHaveLength(sent + 1);
  });
}
