import { createListing } from '@cribble/core/listing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  createApp,
  createSSRApp,
  defineComponent,
  h,
  KeepAlive,
  Suspense,
  type App,
  type Component,
  type VNode,
} from 'vue';
import { createMemoryHistory, createRouter, RouterView, useRoute, type RouterOptions } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import { useListing, type ListingState } from '../src/index.ts';
import { useRouterUrl } from '../src/router/index.ts';

const products = [
  { name: 'Lamp', brand: 'A' },
  { name: 'Desk', brand: 'B' },
];
type Product = (typeof products)[number];
const config = { searchFields: ['name'], facets: { brand: {} }, delay: 20 } as const;

const pause = (milliseconds = 60) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function gate() {
  let open = (): void => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

type View = (page: VNode | undefined, path: string) => VNode | undefined;

const apps: App[] = [];
afterEach(() => {
  for (const app of apps.splice(0)) app.unmount();
  vi.restoreAllMocks();
});

/** A shop on a memory history. `asked` has each request to a source, as the path of its page and the brands. */
async function openShop(url: string, { view, ...options }: Partial<RouterOptions> & { view?: View } = {}) {
  const asked: string[] = [];
  const lists: ReturnType<typeof useShop>[] = [];

  function useShop() {
    const route = useRoute();
    const syncUrl = useRouterUrl();
    async function source(state: ListingState<Product, 'brand'>) {
      asked.push(`${route.path} ${state.selected?.brand ?? ''}`.trim());
      return createListing(products, { facets: { brand: {} } }).query(state);
    }
    return useListing(source, () => ({ ...config, syncUrl, sourceKey: route.params.category }));
  }

  const Shop = defineComponent(() => {
    const list = useShop();
    lists.push(list);
    return () => h('p', list.items.value.map(({ name }) => name).join());
  });
  const slowPage = gate();
  const Slow = defineComponent({ setup: () => slowPage.opened.then(() => () => h('p', 'Slow')) });
  const routes = [
    { path: '/shop/:category', component: Shop },
    { path: '/sale', component: Shop },
    { path: '/slow', component: Slow },
    { path: '/about', component: { render: () => h('p', 'About') } },
  ];
  const router = createRouter({ history: createMemoryHistory(), routes, ...options });
  await router.push(url);

  const slot = ({ Component, route }: { Component?: VNode; route: { path: string } }) =>
    view ? view(Component, route.path) : Component;
  const app = createApp({ render: () => h(RouterView, null, { default: slot }) }).use(router);
  const element = document.createElement('div');
  app.mount(element);
  apps.push(app);

  const expectShop = (address: string, text: string) =>
    expect.poll(() => [router.currentRoute.value.fullPath, element.textContent]).toEqual([address, text]);
  await expect.poll(() => element.textContent).not.toBe('');
  return { router, list: lists[0]!, lists, asked, element, slowPage, expectShop };
}

test('a memory history holds the state, and the window is left alone', async () => {
  const { href } = location;
  const { router, list, expectShop } = await openShop('/sale?from=mail#top');
  list.toggle('brand', 'B');
  await expectShop('/sale?from=mail&brand=B#top', 'Desk');
  router.back();
  await expectShop('/sale?from=mail#top', 'Lamp,Desk');
  expect(location.href).toBe(href);
});

test("the app's scrollBehavior runs for its own navigations, and not for the listing's", async () => {
  const scrollBehavior = vi.fn(() => false as const);
  const { router, list, expectShop } = await openShop('/sale', { scrollBehavior });
  scrollBehavior.mockClear();
  list.toggle('brand', 'A');
  await expectShop('/sale?brand=A', 'Lamp');
  for (const text of ['a b', 'a b c']) {
    list.setSearch(text);
    await expect.poll(() => router.currentRoute.value.query.q).toBe(text);
  }
  await pause();
  expect(scrollBehavior).not.toHaveBeenCalled();

  await router.push('/sale?brand=B');
  await expect.poll(() => scrollBehavior.mock.calls.length).toBe(1);
});

describe('typed text does not cancel a slow navigation', () => {
  test.each(['push', 'replace', 'back'] as const)('by %s, behind a guard', async (method) => {
    const { router, list, expectShop } = await openShop('/sale?brand=B');
    await router.push('/sale');
    await expectShop('/sale', 'Lamp,Desk');
    const guard = gate();
    router.beforeEach(() => guard.opened);
    list.setSearch('la');
    if (method === 'back') router.back();
    else void router[method]('/sale?brand=B');
    await pause();
    guard.open();
    await expectShop('/sale?brand=B', 'Desk');
  });

  test('by a push that the app took from the router beforehand', async () => {
    const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/:any(.*)', component: {} }] });
    const { push } = router;
    await push('/');
    const bridge = createApp({})
      .use(router)
      .runWithContext(() => useRouterUrl());
    const guard = gate();
    router.beforeResolve(() => guard.opened);
    const navigation = push('/about');
    await expect.poll(() => bridge.pending?.()).toBe('/about');
    guard.open();
    await navigation;
    await expect.poll(() => bridge.pending?.()).toBeUndefined();
  });
});

test('a link to the address that is shown drops typed text', async () => {
  const { router, list, expectShop } = await openShop('/sale');
  list.setSearch('la');
  await router.push('/sale');
  await pause();
  await expectShop('/sale', 'Lamp,Desk');
  expect(list.state.value).toEqual({});
});

test("a guard's error still reaches the console and the caller, and the listing goes on", async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { router, list, expectShop } = await openShop('/sale');
  list.toggle('brand', 'A');
  await expectShop('/sale?brand=A', 'Lamp');
  const failure = new Error('The guard failed.');
  const removeGuard = router.beforeEach(() => Promise.reject(failure));

  await expect(router.push('/about')).rejects.toBe(failure);
  router.back();
  await pause();
  list.toggle('brand', 'B');
  await expect.poll(() => logged.mock.calls).toEqual([[failure], [failure], [failure]]);
  await expectShop('/sale?brand=A', 'Lamp');

  removeGuard();
  list.reset();
  await expectShop('/sale', 'Lamp,Desk');
});

test.each(['/shop/office', '/sale'])('a component that is reused for %s takes that address', async (path) => {
  const { router, list, lists, asked, expectShop } = await openShop('/shop/home?brand=A');
  list.setSearch('la');
  await router.push(`${path}?brand=B`);
  await pause();
  await expectShop(`${path}?brand=B`, 'Desk');
  expect(lists).toHaveLength(1);
  expect(asked).toEqual(['/shop/home A', `${path} B`]);

  list.toggle('brand', 'B');
  await expectShop(path, 'Lamp,Desk');
  router.go(-2);
  await expectShop('/shop/home?brand=A', 'Lamp');
});

test('pages of one component that are kept apart each follow their own address', async () => {
  const view: View = (page, path) => h(KeepAlive, null, [page && h(page, { key: path })]);
  const { router, list, lists, asked, expectShop } = await openShop('/shop/home?brand=A', { view });
  await router.push('/shop/office?brand=B');
  await pause();
  await expectShop('/shop/office?brand=B', 'Desk');
  expect(list.state.value).toEqual({ selected: { brand: ['A'] } });
  expect(asked).toEqual(['/shop/home A', '/shop/office B']);

  await router.push('/shop/home');
  await expectShop('/shop/home', 'Lamp,Desk');
  expect(lists).toHaveLength(2);
});

test('a page that stays on screen while the next one loads leaves its address alone', async () => {
  const view: View = (page) => h(Suspense, null, { default: () => page });
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const { router, list, asked, slowPage, expectShop } = await openShop('/shop/home?brand=A', { view });
  await router.push('/slow?brand=B');
  await pause();
  list.setSearch('la');
  await pause();
  await expectShop('/slow?brand=B', 'Lamp');
  expect(asked).toEqual(['/shop/home A']);
  slowPage.open();
  await expectShop('/slow?brand=B', 'Slow');
});

const Names: Component = defineComponent(() => {
  const { items } = useListing(products, { ...config, syncUrl: useRouterUrl() });
  return () => h('p', items.value.map(({ name }) => name).join());
});

test('the server renders the filtered list', async () => {
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: Names }] });
  await router.push('/?brand=B');
  expect(await renderToString(createSSRApp(RouterView).use(router))).toBe('<p>Desk</p>');
});

test('a listing outside RouterView has the address from the start, and follows every page', async () => {
  const history = createMemoryHistory();
  history.replace('/a?brand=B');
  const router = createRouter({ history, routes: ['/a', '/b'].map((path) => ({ path, component: {} })) });
  const app = createApp(Names).use(router);
  const element = document.createElement('div');
  app.mount(element);
  apps.push(app);
  expect(element.textContent).toBe('Desk');
  await router.isReady();
  await router.push('/b?brand=A');
  await expect.poll(() => element.textContent).toBe('Lamp');
});

test('without a router, the error says what to do', () => {
  expect(() => useRouterUrl()).toThrow(/found no Vue Router.*syncUrl: true/);
});
