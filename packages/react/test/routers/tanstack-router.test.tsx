import { fromSearchParams } from '@cribble/core/url';
import { useRouterUrl } from '@cribble/react/tanstack-router';
import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from '@tanstack/react-router';
import { act, cleanup, render, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { createPage } from './page.tsx';

// jsdom has none.
vi.stubGlobal('scrollTo', () => {});
afterEach(cleanup);

async function createApp(url: string, { shallow = true, ...options }: { shallow?: boolean; isServer?: boolean } = {}) {
  const page = createPage(() => useRouterUrl({ shallow }));
  const loader = vi.fn(async () => null);
  const root = createRootRoute();
  const routeTree = root.addChildren([
    createRoute({ getParentRoute: () => root, path: 'products', loader, component: page.Page }),
  ]);
  const router = createRouter({ routeTree, history: createMemoryHistory({ initialEntries: [url] }), ...options });
  await router.load();
  return { ...page, router, loader, app: <RouterProvider router={router} /> };
}

async function open(url: string, shallow = true) {
  const created = await createApp(url, { shallow });
  const { router } = created;
  const { container, findByRole } = render(created.app);
  await findByRole('status');
  const merge = () => act(() => router.navigate({ to: '.', search: (now: object) => ({ ...now, currency: 'EUR' }) }));
  return { ...created, container, merge };
}

test.each(['brand=A&brand=C', 'brand=["A","C"]'])('the server renders the list of ?%s', async (query) => {
  const { app } = await createApp(`/products?${query}`, { isServer: true });
  expect(renderToString(app)).toContain('A-tea,C-tea');
});

test.each([true, false])('with shallow: %s, on a route without loaderDeps', async (shallow) => {
  const { change, router, loader } = await open('/products?brand=A', shallow);
  loader.mockClear();
  await change((list) => list.toggle('brand', 'B'));
  await waitFor(() => expect(router.state.resolvedLocation?.search).toEqual({ brand: ['A', 'B'] }));
  await waitFor(() => expect(loader).toHaveBeenCalledTimes(shallow ? 0 : 1));
  expect(router.history.location.search).toBe('?brand=A&brand=B');
});

const texts = ['tea', '12', '1.50', '12 ', '"12"', '"1.50"', '"green tea"', 'null', '["A"]', '[]', '{ "a": 1 }', '"'];

test.each(texts)("the text %s survives the app's merge, and reaches its loaders", async (text) => {
  const { change, list, merge, router } = await open('/products');
  await change(({ setState }) => setState({ search: text, selected: { brand: [text] } }));
  await waitFor(() => expect(router.history.location.search).not.toBe(''));
  await merge();

  const reloaded = await createApp(router.history.location.href, { isServer: true });
  renderToString(reloaded.app);
  for (const { state } of [list(), reloaded.list()])
    expect(state).toEqual({ search: text, selected: { brand: [text] } });
  const config = { searchFields: ['name'], facets: { brand: {} } };
  expect(fromSearchParams(router.state.location.search, config)).toEqual(list().state);
});

test("the app's own JSON parameters keep their values", async () => {
  const { change, router } = await open('/products?tags=["a"]&view={"grid":true}&code="12"&note="1.50"');
  await change((list) => list.toggle('brand', 'B'));
  await waitFor(() =>
    expect(router.state.location.search).toEqual({
      tags: ['a'],
      view: { grid: true },
      code: '12',
      note: '1.50',
      brand: 'B',
    }),
  );
});

test('a slow blocker is asked once, and the list goes back when it refuses', async () => {
  const { change, router, container } = await open('/products?brand=A');
  let answer!: (refuses: boolean) => void;
  const blockerFn = vi.fn(() => new Promise((resolve) => (answer = resolve)));
  router.history.block({ blockerFn });

  await change((list) => list.toggle('brand', 'B'));
  expect(container.textContent).toBe('A-tea,B-tea');
  await act(async () => answer(true));
  expect(container.textContent).toBe('A-tea');

  await change((list) => list.toggle('brand', 'C'));
  await act(async () => answer(false));
  expect(router.history.location.search).toBe('?brand=A&brand=C');
  expect(blockerFn).toHaveBeenCalledTimes(2);
});
