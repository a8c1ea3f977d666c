import { createListing } from '@cribble/core/listing';
import { fromSearchParams } from '@cribble/core/url';
import { useListing, type UseListingResult } from '@cribble/solid';
import { useRouterUrl } from '@cribble/solid/router';
import { createApp, createAsync } from '#router';
import { useBeforeLeave, useLocation, useNavigate } from '@solidjs/router';
import { render } from '@solidjs/testing-library';
import { describe, expect, test, vi } from 'vitest';
import { expectNoWarnings } from './quiet.ts';
import { config, Page, products } from './routed-page.tsx';

type Product = (typeof products)[number];
type List = UseListingResult<Product, 'brand'>;

expectNoWarnings();

const LOADING_TIME = 400;
const wait = (time: number) => vi.advanceTimersByTimeAsync(time);
const slowly = <V,>(value: V) => new Promise<V>((resolve) => setTimeout(() => resolve(value), LOADING_TIME));

function useSlowRows(): List {
  const location = useLocation();
  const rows = createAsync(() => slowly(location.search).then(() => [...products]));
  return useListing(rows, { ...config, syncUrl: useRouterUrl({ shallow: false }) });
}

function useSlowAnswers(): List {
  const location = useLocation();
  const answer = (search: string) => createListing(products, config).query(fromSearchParams(search, config));
  const result = createAsync(() => slowly(answer(location.search)));
  const syncUrl = useRouterUrl({ shallow: false });
  const source = async (_state: unknown) => result() ?? answer('');
  return useListing(source, () => ({ ...config, initialResult: result(), sourceKey: result(), syncUrl })) as List;
}

describe.each([
  ['rows', useSlowRows],
  ['answers', useSlowAnswers],
])('on a memory history, with %s that load slowly', (_, useList) => {
  async function open(url: string) {
    const guard = { refuses: false };
    let page!: { list: List; navigate: (to: string) => void };
    const { App, history } = createApp(() => {
      const list = useList();
      page = { list, navigate: useNavigate() };
      useBeforeLeave((event) => guard.refuses && event.preventDefault());
      const names = () => list.items().map(({ name }) => name);
      return <output>{`${list.state().search ?? ''}|${list.selected().brand}|${names()}`}</output>;
    }, url);
    const { container } = render(App);
    await wait(2 * LOADING_TIME);
    return { ...page, history, guard, text: () => container.textContent };
  }

  test('each click shows at once, and the address follows', async () => {
    const { list, history, text } = await open('/products?currency=EUR#top');
    for (const [brand, selected] of [
      ['A', 'A'],
      ['B', 'A,B'],
      ['C', 'A,B,C'],
      ['A', 'B,C'],
    ] as const) {
      list.toggle('brand', brand);
      await wait(20);
      expect(text()).toContain(`|${selected}|`);
    }
    await wait(3 * LOADING_TIME);
    expect(history.get()).toBe('/products?currency=EUR&brand=B&brand=C#top');
    expect(text()).toBe('|B,C|B-tea,C-tea');
  });

  test('follows a link and back, and drops waiting text for both', async () => {
    const { list, navigate, history, text } = await open('/products?brand=A');
    list.setSearch('la');
    await wait(20);
    navigate('/products?brand=B');
    await wait(3 * LOADING_TIME);
    expect([history.get(), text()]).toEqual(['/products?brand=B', '|B|B-tea']);

    list.setSearch('la');
    await wait(20);
    history.go(-1);
    await wait(3 * LOADING_TIME);
    expect([history.get(), text()]).toEqual(['/products?brand=A', '|A|A-tea']);
  });

  test('goes back when a guard refuses', async () => {
    const { list, guard, history, text } = await open('/products?brand=A');
    guard.refuses = true;
    list.toggle('brand', 'B');
    await wait(LOADING_TIME);
    expect([history.get(), text()]).toEqual(['/products?brand=A', '|A|A-tea']);
  });
});

test('the server renders the filtered list, and hydration keeps it', async () => {
  const server: typeof import('./routed-page.tsx') = await import(
    /* @vite-ignore */ process.env.SERVER_BUNDLE!.replace('scene', 'routed-page')
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = server.renderPageOnServer('/products?brand=B');
  const served = container.querySelector('output')!;
  expect(served.textContent).toBe('B-tea');

  Object.assign(globalThis, { _$HY: { events: [], completed: new WeakSet(), r: {}, fe() {} } });
  render(createApp(Page, '/products?brand=B').App, { container, hydrate: true });
  await wait(20);
  expect(container.querySelector('output')).toBe(served);
  expect(served.textContent).toBe('B-tea');
});
