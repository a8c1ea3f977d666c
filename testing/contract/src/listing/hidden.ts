import { afterEach, expect, test, vi } from 'vitest';
import { DELAY, type Harness, type Script } from '../harness.ts';
import { createMemoryRouter } from './memory-router.ts';
import { routed } from './router-bridge.ts';
import { createBackend, shop, shopConfig } from './shop.ts';

export function hidden(harness: Harness): void {
  const { advance, settle } = harness;

  async function mount<S extends object>(script: Script<S>) {
    const subject = await harness.mount('useListing', { ...script, state: { ...script.state, isHidden: false } });
    const setVisible = async (isVisible: boolean) => {
      await subject.set({ isHidden: !isVisible } as never);
      await settle();
    };
    return Object.assign(subject, { setVisible });
  }

  afterEach(() => history.replaceState(null, '', '/'));

  test('it neither reads nor writes the address, and reads it afresh when shown', async () => {
    const router = createMemoryRouter('/shop?color=red');
    const onStateChange = vi.fn();
    const subject = await mount(routed(router, { onStateChange }));
    await subject.call(({ setSearch }) => setSearch('bread'));
    await subject.setVisible(false);
    const { reads } = router;
    onStateChange.mockClear();
    await settle(() => router.navigate('/shop?page=3'));
    await subject.rerender();
    await advance(DELAY);
    expect([router.reads, onStateChange.mock.calls]).toEqual([reads, []]);
    await settle(() => subject.result.setOrderBy('-price'));
    await settle(() => router.navigate('/shop'));
    await subject.setVisible(true);
    await advance(DELAY);
    expect([subject.result.state, subject.shown, router.writes]).toEqual([{}, [1, 2, 3, 4], []]);
  });

  test('text that waited as it was hidden is dropped', async () => {
    const router = createMemoryRouter('/shop?color=red');
    const subject = await mount(routed(router));
    await subject.call(({ setSearch }) => setSearch('bread'));
    await subject.setVisible(false);
    await subject.setVisible(true);
    await advance(DELAY);
    expect([subject.result.state, router.writes]).toEqual([{ selected: { color: ['red'] } }, []]);
  });

  test('it does not take on the address of the page that hides it', async () => {
    const router = createMemoryRouter('/shop?page=2');
    const backend = createBackend();
    const onStateChange = vi.fn();
    const subject = await mount(routed(router, { onStateChange }, backend.source));
    await settle(backend.last.answer);
    const sent = backend.requests.length;
    router.navigate('/b?color=red');
    await subject.setVisible(false);
    await settle(router.back);
    await subject.setVisible(true);
    expect([subject.shown, backend.requests.length, onStateChange.mock.calls]).toEqual([[5, 6, 7, 8], sent, []]);
  });

  test('its source is asked only when it is shown, and only for what it then needs', async () => {
    const router = createMemoryRouter('/shop');
    const backend = createBackend();
    const subject = await mount({
      state: { data: backend.source, category: 'a' },
      config: ({ category }) => shopConfig({ syncUrl: router.bridge(), sourceKey: category }),
    });
    await subject.setVisible(false);
    expect(backend.last.signal.aborted).toBe(true);
    const sent = backend.requests.length;
    await subject.set({ category: 'b' });
    await settle(() => router.navigate('/shop?page=2'));
    expect(backend.requests).toHaveLength(sent);
    await subject.setVisible(true);
    expect(backend.requests.slice(sent).map(({ state }) => state)).toEqual([{ page: 2 }]);
  });

  test('the same holds for syncUrl: true', async () => {
    history.replaceState(null, '', '/shop?page=2');
    const subject = await mount(shop({ syncUrl: true }));
    await subject.call(({ setSearch }) => setSearch('la'));
    await subject.setVisible(false);
    history.pushState(null, '', '/b');
    await advance(DELAY);
    expect(location.search).toBe('');
    history.pushState(null, '', '/shop');
    await subject.setVisible(true);
    expect([subject.result.state, location.search]).toEqual([{}, '']);
  });
}
