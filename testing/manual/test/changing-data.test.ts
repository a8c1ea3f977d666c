// @vitest-environment jsdom
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createElement, StrictMode, type FunctionComponent } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { examplesOf } from '../src/examples.ts';
import { readPage } from '../src/pages.ts';
import { run } from '../src/run.ts';

const example = examplesOf(readPage('docs/changing-data.md')).find(({ code }) => code.includes('useQuery'))!;

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

/** Shows the example over a server of 24 products, whose rows a test may edit. Odd ids are of the brand Acme. */
async function openShop() {
  const rows = Array.from({ length: 24 }, (_, index) => {
    const id = index + 1;
    return { id, name: `p${id}`, brand: id % 2 ? 'Acme' : 'Bolt', price: id * 10 };
  });
  vi.stubGlobal('fetch', async (url: string) => {
    const discounted = rows.find(({ id }) => url === `/api/products/${id}/discount`);
    if (discounted) discounted.price /= 2;
    return Response.json(discounted ?? rows);
  });
  // Exposing a name gives this file a copy of the example to itself.
  const { Products } = await run(example, ['request']);
  const client = new QueryClient();
  render(createElement(QueryClientProvider, { client }, createElement(Products as FunctionComponent)), {
    wrapper: StrictMode,
  });
  await screen.findByLabelText('Acme (12)');
  return { rows, client };
}

const shown = () => screen.getAllByRole('listitem').map((item) => item.textContent.replace(' Discount', ''));

test('a saved row and a refetch show, and the page and the selection stay', async () => {
  const { rows, client } = await openShop();
  fireEvent.click(screen.getByLabelText('Acme (12)'));
  fireEvent.click(screen.getByText('Next'));
  expect(shown()).toEqual(['p21: 210', 'p23: 230']);

  fireEvent.click(screen.getAllByText('Discount')[1]!);
  await waitFor(() => expect(shown()).toEqual(['p19: 190', 'p21: 210']));

  rows[23]!.brand = 'Acme';
  rows.splice(1, 1);
  await client.invalidateQueries();
  await waitFor(() => expect(shown()).toEqual(['p19: 190', 'p21: 210', 'p24: 240']));
  expect(screen.getByLabelText('Acme (13)')).toHaveProperty('checked', true);
  expect(screen.getByLabelText('Bolt (10)')).toHaveProperty('checked', false);
});

test('a refetch keeps the objects of unchanged rows, up to the first that has shifted', async () => {
  const { rows, client } = await openShop();
  const cached = () => client.getQueryData<typeof rows>(['products'])!;
  const before = cached();
  rows[1]!.price = 1;
  rows.splice(4, 1);
  await client.invalidateQueries();
  expect(cached().flatMap((row) => (before.includes(row) ? row.id : []))).toEqual([1, 3, 4]);
});
