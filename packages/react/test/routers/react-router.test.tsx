import { useRouterUrl } from '@cribble/react/react-router';
import { act, cleanup, render, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { createMemoryRouter, MemoryRouter, RouterProvider, useLocation, useNavigate } from 'react-router';
import { afterEach, expect, test, vi } from 'vitest';
import { createPage } from './page.tsx';

afterEach(cleanup);

/** Version 6 cannot be told to skip loaders. */
const skipsLoaders = !process.env.SWAPS!.includes('react-router-6');

async function openDataRouter(shallow: boolean) {
  const page = createPage(() => useRouterUrl({ shallow }));
  const loader = vi.fn(async () => null);
  const router = createMemoryRouter([{ id: 'page', path: 'products', loader, Component: page.Page }], {
    basename: '/shop',
    initialEntries: [{ pathname: '/shop/products', search: '?brand=A&tag=x', hash: '#top', state: { from: 'ad' } }],
    hydrationData: { loaderData: { page: null } },
  });
  return { ...page, router, loader, container: render(<RouterProvider router={router} />).container };
}

test.each([true, false])('a data router in memory, with shallow: %s', async (shallow) => {
  const { change, router, loader, container } = await openDataRouter(shallow);
  expect(container.textContent).toBe('A-tea');

  await change((list) => list.toggle('brand', 'B'));
  await waitFor(() => expect(router.state.location.search).toBe('?tag=x&brand=A&brand=B'));
  expect(router.state.location).toMatchObject({ pathname: '/shop/products', hash: '#top', state: { from: 'ad' } });
  expect(loader).toHaveBeenCalledTimes(shallow && skipsLoaders ? 0 : 1);

  await act(async () => router.navigate(-1));
  await waitFor(() => expect(container.textContent).toBe('A-tea'));
});

test('no click is lost behind a slow loader', async () => {
  const { change, list, router, loader } = await openDataRouter(false);
  loader.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, 30, null)));
  for (const brand of ['B', 'C', 'A']) await change(({ toggle }) => toggle('brand', brand));
  expect(list().selected.brand).toEqual(['B', 'C']);
  await waitFor(() => expect(router.state.location.search).toBe('?tag=x&brand=B&brand=C'));
  expect(list().selected.brand).toEqual(['B', 'C']);
});

test('the list goes back when a blocker refuses', async () => {
  const { change, router, container } = await openDataRouter(true);
  router.getBlocker('note', () => true);
  await change((list) => list.toggle('brand', 'B'));
  await waitFor(() => expect(container.textContent).toBe('A-tea'));
});

test('a declarative router renders the filtered list on the server, hydrates, writes and follows', async () => {
  const { Page, change } = createPage(useRouterUrl);
  function Header() {
    const navigate = useNavigate();
    return <button onClick={() => navigate('?brand=C')}>{useLocation().search} </button>;
  }
  const app = (
    <MemoryRouter basename="/shop" initialEntries={['/shop/products?brand=A']}>
      <Header />
      <Page />
    </MemoryRouter>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  expect(container.textContent).toBe('?brand=A A-tea');
  const onRecoverableError = vi.fn();
  const { getByRole } = render(app, { container, hydrate: true, onRecoverableError });
  expect(onRecoverableError).not.toHaveBeenCalled();

  await change((list) => list.toggle('brand', 'B'));
  await waitFor(() => expect(container.textContent).toBe('?brand=A&brand=B A-tea,B-tea'));
  await act(async () => getByRole('button').click());
  await waitFor(() => expect(container.textContent).toBe('?brand=C C-tea'));
});
