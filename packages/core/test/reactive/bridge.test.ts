import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { UrlBridge } from '../../src/reactive/index.ts';
import { mount, openWindow, type Config } from './listing-harness.ts';
import { bridges, createRouter, type Router } from './memory-router.ts';

const odd = { selected: { kind: ['odd'] } };
const even = { selected: { kind: ['even'] } };

/** A listing on a router that takes 400 ms. `pass` renders as time goes by, as a framework would. */
function open(url: string, bridge: (router: Router) => UrlBridge = bridges.full, extra: () => Config = () => ({})) {
  const router = createRouter(url, 400);
  const views = [mount(() => ({ syncUrl: bridge(router), ...extra() }))];
  async function pass(milliseconds: number) {
    for (let passed = 0; passed <= milliseconds; passed += 50) {
      await vi.advanceTimersByTimeAsync(passed === 0 ? 0 : 50);
      for (const view of views) view.act();
    }
  }
  function add(config: Config) {
    views.push(mount(() => ({ syncUrl: bridge(router), ...config })));
    return views.at(-1)!;
  }
  return { router, view: views[0]!, pass, add };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe.each(Object.entries(bridges))('the bridge %s', (_, bridge) => {
  test('is followed through respelled echoes, and a run of typing is one entry', async () => {
    const { router, view, pass } = open('/list?ref=a#top', bridge, () => ({ delay: 50 }));
    router.respell = (url) =>
      url.replace(/\?(.*)#/, (_, query) => `?${query.split('&').sort().join('&')}#`).replaceAll('+', '%20');
    view.act((listing) => listing.toggle('kind', 'odd'));
    await pass(500);
    for (const text of ['r', 'ro', 'row', 'row ', 'row 1']) {
      view.act((listing) => listing.setSearch(text));
      await pass(200);
      expect(view.now.state.search).toBe(text);
    }
    await pass(1000);
    expect(router.entries.slice(1)).toEqual(['/list?kind=odd&ref=a#top', '/list?kind=odd&q=row%201&ref=a#top']);
  });

  test('puts the list back after a refusal, and follows a later link to the refused address', async () => {
    const { router, view, pass } = open('/list', bridge);
    router.refuses = () => true;
    view.act((listing) => listing.toggle('kind', 'odd'));
    await pass(800);
    expect([view.now.state, router.writes]).toEqual([{}, ['/list?kind=odd']]);
    router.refuses = () => false;
    void router.navigate('/list?kind=odd');
    await pass(400);
    expect(view.now.state).toEqual(odd);
  });

  test('lets two listings write at once, without the loss of a click or a letter', async () => {
    const { router, view, pass, add } = open('/list', bridge, () => ({ ranges: [] }));
    const other = add({ facets: {} });
    view.act((listing) => listing.toggle('kind', 'odd'));
    other.act((listing) => listing.setRange('id', { from: 5 }));
    await pass(600);
    view.act((listing) => listing.setSearch('1'));
    await pass(1500);
    expect(router.url).toBe('/list?id=5..&q=1&kind=odd');
    expect(other.now.state).toEqual({ search: '1', ranges: { id: { from: 5 } } });
  });
});

test('a change during a navigation waits for it, and is written only if that leaves the listing alone', async () => {
  for (const [to, end] of [
    ['/list?ref=a', '/list?ref=a&kind=odd'],
    ['/list?kind=even', '/list?kind=even'],
    ['/other', '/other'],
  ] as const) {
    const { router, view, pass } = open('/list');
    void router.navigate(to);
    view.act((listing) => listing.toggle('kind', 'odd'));
    await pass(350);
    expect([view.now.state, router.writes]).toEqual([odd, []]);
    await pass(1000);
    expect([router.url, view.now.state.selected?.kind?.[0]]).toEqual([end, /kind=(\w+)/.exec(end)?.[1]]);
    view.stop();
  }
});

test('a write that a bridge held back for a change of a foreign parameter is made again', async () => {
  let merge: Promise<void> | undefined;
  const { router, view, pass } = open('/list', (router) => ({
    ...bridges.plain(router),
    write: (url, options) => (router.pending ? merge : router.navigate(url, options)),
  }));
  view.act(() => (merge = router.navigate('/list?ref=a')));
  view.act((listing) => listing.toggle('kind', 'odd'));
  await pass(1500);
  expect([router.url, view.now.state]).toEqual(['/list?ref=a&kind=odd', odd]);
});

test('a redirect of a write is adopted', async () => {
  const { router, view, pass } = open('/list');
  router.respell = () => '/list?kind=even';
  view.act((listing) => listing.toggle('kind', 'odd'));
  await pass(1000);
  expect([view.now.state, router.writes.length]).toEqual([even, 1]);
});

test.each([
  ['throws', () => JSON.parse('')],
  ['rejects', () => Promise.reject(new Error('No'))],
])('a write that %s puts the list back', async (_, write) => {
  const { view, pass } = open('/list?kind=even', (router) => ({ ...bridges.plain(router), write }));
  view.act((listing) => listing.goToPage(2));
  await pass(0);
  expect([view.now.state, view.now.error]).toEqual([even, null]);
});

test('an echo that comes a render after its promise does not put the list back', async () => {
  let url = '/list';
  const onStateChange = vi.fn();
  const view = mount(() => ({ onStateChange, syncUrl: { read: () => url, write: async () => {} } }));
  view.act((listing) => listing.toggle('kind', 'odd'));
  await view.wait(100);
  url = '/list?kind=odd';
  view.act();
  await view.wait(1000);
  expect(onStateChange.mock.calls).toEqual([[odd]]);
});

test.each([
  ['late', [0, 1]],
  ['coalesced', [1]],
])('echoes that come %s are ignored, and a later step back is not', async (_, echoes) => {
  let url = '/list';
  const writes: string[] = [];
  const view = mount(() => ({ syncUrl: { read: () => url, write: (to) => void writes.push(to) } }));
  view.act((listing) => listing.toggle('kind', 'odd'));
  view.act((listing) => listing.goToPage(2));
  expect(writes).toHaveLength(1);
  await view.wait(2000);
  for (const index of echoes) {
    url = writes[index]!;
    view.act();
    expect(view.now.state).toEqual({ ...odd, page: 2 });
  }
  url = writes[0]!;
  view.act();
  expect([view.now.state, writes.length]).toEqual([odd, 2]);
});

test('while the address is that of another page, it is neither read nor written', async () => {
  const ownPage = (router: Router) => ({
    ...bridges.full(router),
    read: () => (router.url.startsWith('/list') ? router.url : undefined),
  });
  const { router, view, pass } = open('/list?kind=odd', ownPage);
  void router.navigate('/other?kind=even');
  await pass(500);
  view.act((listing) => listing.goToPage(2));
  await pass(500);
  expect([view.now.state, router.writes]).toEqual([{ ...odd, page: 2 }, []]);
  router.go(-1);
  await pass(500);
  expect([view.now.state, router.writes]).toEqual([odd, []]);
});

test('while the address is that of another page, the source is not asked', async () => {
  let url: string | undefined = '/list?kind=odd';
  let category = 'lamps';
  const source = vi.fn((_state: unknown) => new Promise<never>(() => {}));
  const view = mount(
    () => ({ syncUrl: { read: () => url, write() {} }, sourceKey: category }),
    () => source,
  );
  await view.wait();
  [url, category] = [undefined, 'desks'];
  view.act();
  await view.wait(100);
  url = '/list?kind=even';
  view.act();
  await view.wait(100);
  expect(source.mock.calls.map(([state]) => state)).toEqual([odd, even]);
});

test('a sort that no link may name lasts until the address changes', async () => {
  const { router, view, pass } = open('/list', bridges.full, () => ({ searchFields: [] }));
  view.act((listing) => listing.setOrderBy('-name'));
  await pass(500);
  void router.navigate(`${router.url}&ref=a`);
  await pass(500);
  expect(view.now.state).toEqual({ orderBy: '-name' });
  router.go(-2);
  await pass(500);
  expect(view.now.state).toEqual({});
});

test('a facet that the config gains is read from the address', () => {
  let facets = {};
  const { view } = open('/list?kind=odd', bridges.full, () => ({ facets }));
  facets = { kind: {} };
  view.act();
  expect(view.now.state).toEqual(odd);
});

test('an app that is slow to take on two addresses overwrites neither', async () => {
  let state = {};
  const asked: object[] = [];
  const { router, view, pass } = open('/list', bridges.full, () => ({
    state,
    onStateChange: (next) => asked.push(next),
  }));
  for (const url of ['/list?kind=odd', '/list?kind=even']) {
    void router.navigate(url);
    await pass(400);
  }
  for (state of asked) await pass(0);
  expect([view.now.state, router.writes]).toEqual([even, []]);
});

test('a controlled state that came from the router is not the default', async () => {
  let state: object = odd;
  const { router, view, pass } = open('/list?kind=odd', bridges.full, () => ({
    state,
    onStateChange: (next) => (state = next),
  }));
  void router.navigate('/list');
  await pass(400);
  expect(view.now.state).toEqual({});
});

test('a bridge may give the query string alone', async () => {
  const { router, view, pass } = open('kind=odd');
  expect(view.now.state).toEqual(odd);
  view.act((listing) => listing.toggle('kind', 'odd'));
  await pass(500);
  expect([router.url, view.now.state]).toEqual(['?', {}]);
});

test.each([
  [() => {}, 'syncUrl needs true, or a bridge such as the result of useRouterUrl()'],
  [{ push() {} }, 'syncUrl needs true, or a bridge'],
  [{ read: (): string => '' }, 'syncUrl.write needs a function'],
  [{ read: (): string => '', write() {}, pending: true }, 'syncUrl.pending needs a function'],
])('a bad syncUrl is reported, and counts as true (%#)', (syncUrl, message) => {
  openWindow('?page=2');
  const { now } = mount(() => ({ syncUrl: syncUrl as never }));
  expect(now.error).toMatchObject({
    code: 'INVALID_OPTION',
    path: 'syncUrl',
    message: expect.stringContaining(message),
  });
  expect(now.page.current).toBe(2);
});

test.each([1, 'yes', 0, '', null])('syncUrl: %j counts as true or false', (syncUrl) => {
  openWindow('?page=2');
  const { now } = mount(() => ({ syncUrl: syncUrl as never }));
  expect([now.error, now.page.current]).toEqual([null, syncUrl ? 2 : 1]);
});

test('an address that is not text is refused', () => {
  const syncUrl = { read: () => ({ page: '2' }) as never, write() {} };
  expect(() => mount(() => ({ syncUrl }))).toThrow('syncUrl.read needs to return an address as text');
});
