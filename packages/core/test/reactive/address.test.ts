import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { mount, openWindow, type Config } from './listing-harness.ts';

const mountSynced = (extra: Config = {}) => mount(() => ({ syncUrl: true, ...extra }));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('the address applies without a delay or a write, and what is foreign keeps its spelling', () => {
  const window = openWindow('?flag&q=1&ref=a%20b&page=2#top');
  const view = mountSynced();
  expect(view.now).toMatchObject({ isPending: false, total: 15, page: { current: 2 } });
  expect(window.writes).toBe(0);
  view.act((listing) => listing.toggle('kind', 'odd'));
  expect(window.location.href).toBe('https://shop.test/list?flag&ref=a%20b&q=1&kind=odd#top');
  expect(window.history.state).toBe('router');
  view.stop();
  expect(window.listeners.size).toBe(0);
});

test('a run of typing is one entry, and a step back ends it', async () => {
  const window = openWindow('');
  const view = mountSynced();
  const type = async (...texts: string[]) => {
    for (const text of texts) {
      view.act((listing) => listing.setSearch(text));
      await view.wait(300);
    }
  };
  await type('r', 'ro', 'row');
  view.act((listing) => listing.goToPage(2));
  view.act(() => window.go(-1));
  expect(view.now.state).toEqual({ search: 'row' });
  await type('row 1', 'row 11');
  expect(window.entries.map(({ url }) => url.search)).toEqual(['', '?q=row', '?q=row+11']);
});

test('a long drag is one entry, few writes, and ends on its last value', async () => {
  const window = openWindow('');
  const view = mountSynced();
  for (let from = 1; from <= 300; from++) {
    view.act((listing) => listing.setRange('id', { from }));
    await view.wait(16);
  }
  await view.wait(400);
  expect(window.entries.map(({ url }) => url.search)).toEqual(['', '?id=300..']);
  expect(window.writes).toBeLessThan(40);
});

test('a cleared initial state survives back, forward and reload', () => {
  const window = openWindow('');
  const initialState = { selected: { kind: ['odd'] } };
  const view = mountSynced({ initialState });
  view.act((listing) => listing.toggle('kind', 'odd'));
  view.act(() => window.go(-1));
  expect(view.now.state).toEqual(initialState);
  view.act(() => window.go(1));
  expect(view.now.state).toEqual({});
  view.stop();
  expect(mountSynced({ initialState }).now.state).toEqual({});
  expect(window.entries).toHaveLength(2);
});

test('an app that takes its time to adopt the address does not overwrite it', () => {
  const window = openWindow('?page=2');
  const onStateChange = vi.fn();
  let state = {};
  const view = mount(() => ({ syncUrl: true, state, onStateChange }));
  view.act();
  state = onStateChange.mock.lastCall![0];
  view.act();
  expect(view.now.page.current).toBe(2);
  expect(window.writes).toBe(0);
});

test('a source is first asked for the state in the address', async () => {
  openWindow('?page=2');
  const source = vi.fn<(state: unknown) => Promise<never>>(() => new Promise(() => {}));
  await mount(
    () => ({ syncUrl: true }),
    () => source,
  ).wait();
  expect(source.mock.calls.map(([state]) => state)).toEqual([{ page: 2 }]);
});

test('a state that no link can hold leaves the address alone', () => {
  const window = openWindow('?page=2');
  const view = mountSynced();
  view.act((listing) => listing.setState({ where: (row) => row.id < 5 }));
  expect(view.now.total).toBe(5);
  expect(window.writes).toBe(0);
});

test("a router's own step shows in the next render", () => {
  const window = openWindow('?page=2');
  const view = mountSynced();
  view.act(() => window.history.pushState(null, '', 'https://shop.test/list?kind=odd'));
  expect(view.now.state).toEqual({ selected: { kind: ['odd'] } });
  expect(window.entries).toHaveLength(2);
});

test('the list works where the history may not be written', () => {
  openWindow('').history.pushState = () => {
    throw new Error('SecurityError');
  };
  const view = mountSynced();
  view.act((listing) => listing.goToPage(2));
  view.act();
  expect(view.now.page.current).toBe(2);
});

test('a config that turns bad keeps the state from the address', () => {
  openWindow('?page=2');
  let maxPageSize = 50;
  const view = mount(() => ({ syncUrl: true, maxPageSize }));
  maxPageSize = -1;
  view.act();
  expect(view.now).toMatchObject({ state: { page: 2 }, page: { current: 2 }, error: { path: 'maxPageSize' } });
});

test('two listings follow the parameters that they share', async () => {
  openWindow('');
  const [first, second] = [mountSynced(), mountSynced()];
  first.act((listing) => listing.toggle('kind', 'odd'));
  await second.wait();
  expect(second.now.state).toEqual({ selected: { kind: ['odd'] } });
});

test('a click after an unnoticed step to another page builds on that page', () => {
  const window = openWindow('?kind=odd');
  const view = mountSynced();
  window.history.pushState(null, '', 'https://shop.test/other?q=1');
  view.act((listing) => listing.goToPage(2));
  expect(window.location.href).toBe('https://shop.test/other?q=1&page=2');
});

test('without the Navigation API, no write cancels the load of a link', async () => {
  const window = openWindow('');
  const view = mountSynced();
  const link = { localName: 'a', href: 'https://shop.test/b', hasAttribute: () => false };
  view.act(() => window.emit('click', { button: 0, composedPath: () => [link] }));
  view.act((listing) => listing.goToPage(2));
  await view.wait(1000);
  expect(window.writes).toBe(0);
  window.emit('pageshow', { persisted: true });
  await view.wait();
  expect(window.location.search).toBe('?page=2');
});

describe('with the Navigation API', () => {
  function open() {
    const navigation = Object.assign(new EventTarget(), { transition: null as object | null });
    const window = Object.assign(openWindow(''), { navigation });
    const emit = (type: string, more = {}) => navigation.dispatchEvent(Object.assign(new Event(type), more));
    const leave = () => emit('navigate', { destination: { url: 'https://shop.test/b' }, downloadRequest: null });
    return { window, emit, leave, view: mountSynced() };
  }

  test("another's pushState shows without a render", async () => {
    const { window, emit, view } = open();
    window.history.pushState(null, '', 'https://shop.test/list?page=2');
    emit('currententrychange');
    await view.wait();
    expect(view.now.state).toEqual({ page: 2 });
  });

  test.each(['fails', 'never ends'])('a departure drops waiting text, and holds a write until it %s', async (end) => {
    const { window, emit, leave, view } = open();
    view.act((listing) => listing.setSearch('la'));
    view.act(leave);
    view.act((listing) => listing.goToPage(2));
    await view.wait(1000);
    expect([view.now.state, window.writes]).toEqual([{ page: 2 }, 0]);
    if (end === 'fails') emit('navigateerror');
    await view.wait(end === 'fails' ? 0 : 4000);
    expect(window.location.search).toBe('?page=2');
  });

  test('no write aborts a navigation that a script has intercepted', async () => {
    const { window, emit, view } = open();
    window.navigation.transition = {};
    view.act((listing) => listing.goToPage(2));
    expect(window.writes).toBe(0);
    window.navigation.transition = null;
    emit('navigatesuccess');
    await view.wait();
    expect(window.location.search).toBe('?page=2');
  });
});
