import { fromSearchParams } from '@cribble/core/url';
import { expect, test } from 'vitest';
import { DELAY, type Harness, type Script } from '../harness.ts';
import { products } from '../rows.ts';
import { createMemoryRouter, type MemoryRouter } from './memory-router.ts';
import { answerTo, createBackend, shopConfig, type ShopState } from './shop.ts';

export const routed = (
  router: MemoryRouter,
  more?: object,
  data: unknown = products(9),
): Script<{ data: unknown }> => ({
  state: { data },
  config: () => shopConfig({ syncUrl: router.bridge(), ...more }),
});

export function routerBridge({ mount, renderOnServer, hydrate, advance, settle }: Harness): void {
  async function open(url: string, more?: object, data?: unknown) {
    const router = createMemoryRouter(url);
    return { router, subject: await mount('useListing', routed(router, more, data)) };
  }

  async function endDelay(): Promise<void> {
    await advance(DELAY);
    await settle();
  }

  test('the server and the first render are filtered, and the address is left as it is', async () => {
    const router = createMemoryRouter('/shop?color=blue&ref=mail');
    const html = await renderOnServer('useListing', routed(router));
    expect([html.includes('[2,4,6,8]'), router.listeners.size]).toEqual([true, 0]);
    const subject = await hydrate('useListing', routed(router), html);
    expect([subject.shown, router.writes]).toEqual([[2, 4, 6, 8], []]);
    await subject.unmount();
    expect(router.listeners.size).toBe(0);
  });

  test('a change keeps what is foreign, and the list follows links and back', async () => {
    const { router, subject } = await open('/shop?ref=mail#top');
    await settle(() => subject.result.toggle('color', 'red'));
    expect(router.url).toBe('/shop?ref=mail&color=red#top');
    await settle(() => router.navigate('/shop?color=blue'));
    expect(subject.shown).toEqual([2, 4, 6, 8]);
    await settle(router.back);
    expect(subject.shown).toEqual([1, 3, 5, 7]);
    await settle(() => router.navigate('/shop'));
    expect([subject.shown, router.writes.length]).toEqual([[1, 2, 3, 4], 1]);
  });

  test('a bridge that is made from tracked state needs no subscription', async () => {
    const subject = await mount('useListing', {
      state: { data: products(9), url: '/shop?page=2' },
      config: (state) => shopConfig({ syncUrl: { read: () => state.url, write() {} } }),
    });
    await subject.set({ url: '/shop?page=3' });
    await settle();
    expect(subject.shown).toEqual([9]);
  });

  test('behind a slow loader no click is lost, and the list never goes back', async () => {
    const { router, subject } = await open('/shop');
    router.isSlow = true;
    await settle(() => subject.result.toggle('color', 'red'));
    await settle(() => subject.result.toggle('color', 'blue'));
    const since = subject.renders.length - 1;
    await subject.rerender();
    await settle(router.release);
    await settle(router.release);
    expect(router.url).toBe('/shop?color=red&color=blue');
    for (const { state } of subject.renders.slice(since)) expect(state.selected).toEqual({ color: ['red', 'blue'] });
  });

  test('behind a slow loader no letter is lost, and typing adds one entry', async () => {
    const { router, subject } = await open('/shop');
    router.isSlow = true;
    for (const text of ['b', 'br', 'bre', 'bread']) {
      await subject.call(({ setSearch }) => setSearch(text));
      if (text === 'bre') await settle(router.release);
      expect(subject.result.state.search).toBe(text);
      await endDelay();
    }
    await settle(router.release);
    await settle(router.release);
    expect(router.entries).toEqual(['/shop', '/shop?q=bread']);
  });

  test('a refused write puts the list back', async () => {
    const { router, subject } = await open('/shop?color=red');
    Object.assign(router, { isSlow: true, isRefusing: true });
    await settle(() => subject.result.goToPage(2));
    expect(subject.shown).toEqual([9]);
    await settle(router.release);
    expect([subject.shown, router.writes.length]).toEqual([[1, 3, 5, 7], 1]);
  });

  test('a link to the address that is shown overtakes unfinished writes and waiting text', async () => {
    const { router, subject } = await open('/shop');
    router.isSlow = true;
    await settle(() => subject.result.toggle('color', 'red'));
    await settle(() => subject.result.setOrderBy('-price'));
    await subject.call(({ setSearch }) => setSearch('bread'));
    router.isSlow = false;
    await settle(() => router.navigate('/shop'));
    await endDelay();
    expect([subject.result.state, router.url, router.writes.length]).toEqual([{}, '/shop', 1]);
  });

  test('waiting text is dropped when a navigation starts, and no write cancels it or follows it', async () => {
    const { router, subject } = await open('/shop');
    router.isSlow = true;
    await subject.call(({ setSearch }) => setSearch('la'));
    await settle(() => router.navigate('/b'));
    expect([subject.result.state, subject.result.isPending]).toEqual([{}, false]);
    await settle(() => subject.result.toggle('color', 'red'));
    await settle(router.release);
    await endDelay();
    expect([router.url, router.writes]).toEqual(['/b', []]);
  });

  test('a state that the app controls follows the address, and the address follows it', async () => {
    const router = createMemoryRouter('/shop');
    let assign: (patch: { held: ShopState }) => void;
    const subject = await mount('useListing', {
      state: { data: products(9), held: {} as ShopState },
      config: ({ held }) =>
        shopConfig({
          syncUrl: router.bridge(),
          state: held,
          onStateChange: (next: ShopState) => assign({ held: next }),
        }),
    });
    await subject.call((_, assignState) => (assign = assignState));
    await settle(() => router.navigate('/shop?page=3'));
    expect([subject.shown, router.writes]).toEqual([[9], []]);
    await settle(() => assign({ held: { page: 2 } }));
    expect(router.url).toBe('/shop?page=2');
    router.isRefusing = true;
    await settle(() => subject.result.toggle('color', 'red'));
    expect(subject.result.state).toEqual({ page: 2 });
  });

  test("two listings keep each other's changes", async () => {
    const { router, subject: first } = await open('/shop', { ranges: [] });
    const second = await mount('useListing', routed(router, { facets: {} }));
    router.isSlow = true;
    await settle(() => first.result.toggle('color', 'red'));
    await settle(() => second.result.setRange('price', { from: 1 }));
    await settle(router.release);
    await settle(router.release);
    expect([router.url, first.shown]).toEqual(['/shop?color=red&price=1..', [1, 3, 5, 7]]);
  });

  test('a source is asked for the state of the address alone, and not at all with initialResult', async () => {
    const [asked, spared] = [createBackend(), createBackend()];
    await open('/shop?page=2', {}, asked.source);
    expect(new Set(asked.requests.map(({ state }) => state.page))).toEqual(new Set([2]));
    const { subject } = await open('/shop?page=2', { initialResult: answerTo({ page: 2 }) }, spared.source);
    expect([subject.shown, spared.requests]).toEqual([[5, 6, 7, 8], []]);
  });

  test('with shallow: false, a source answers with what the loader gave, and is pending until then', async () => {
    const router = createMemoryRouter('/shop?page=2');
    const load = (url: string) => answerTo(fromSearchParams(url, shopConfig()));
    let loaded = load(router.url);
    const subject = await mount('useListing', {
      state: { data: async (_state: ShopState) => loaded },
      config: () =>
        shopConfig({ syncUrl: { ...router.bridge(), shallow: false }, initialResult: loaded, sourceKey: loaded }),
    });
    router.isSlow = true;
    await settle(() => subject.result.goToPage(3));
    expect([subject.shown, subject.result.isPending]).toEqual([[5, 6, 7, 8], true]);
    loaded = load(router.writes[0]!);
    await settle(router.release);
    await settle();
    expect([subject.shown, subject.result.isPending]).toEqual([[9], false]);
  });

  test('a bad bridge is reported', async () => {
    const { subject } = await open('/shop', { syncUrl: { read: () => '/shop' } });
    expect(subject.result.error).toMatchObject({ code: 'INVALID_OPTION', path: 'syncUrl' });
  });
}
