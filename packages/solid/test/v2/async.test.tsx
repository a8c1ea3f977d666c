import { useFilteredState, usePaginatedFilter } from '@cribble/solid';
import { render } from '@solidjs/testing-library';
import { createMemo, createSignal, flush, Loading } from 'solid-js';
import { expect, test, vi } from 'vitest';
import { expectNoWarnings } from '../quiet.ts';

expectNoWarnings();

const settle = () => vi.advanceTimersByTimeAsync(50);

function load(count: number): Promise<number[]> {
  return new Promise((resolve) => setTimeout(() => resolve(Array.from({ length: count }, (_, at) => at + 1)), 10));
}

test('async data suspends the reader, and keeps the page through a reload', async () => {
  const [count, setCount] = createSignal(6);
  let goToPage!: (page: number) => void;
  const { container } = render(() => {
    const list = usePaginatedFilter(
      createMemo(() => load(count())),
      {},
      { pageSize: 2 },
    );
    ({ goToPage } = list);
    return <Loading fallback="loading">{list.paginatedResults().join()}</Loading>;
  });
  expect(container.textContent).toBe('loading');
  flush(() => goToPage(2));
  await settle();
  expect(container.textContent).toBe('3,4');
  flush(() => setCount(5));
  flush(() => goToPage(3));
  await settle();
  expect(container.textContent).toBe('5');
});

test('an expression can be set while the data loads', async () => {
  let setExpression!: (expression: { $gt: number }) => void;
  const { container } = render(() => {
    const list = useFilteredState(createMemo(() => load(4)));
    ({ setExpression } = list);
    return <Loading fallback="loading">{list.filtered().join()}</Loading>;
  });
  flush(() => setExpression({ $gt: 2 }));
  await settle();
  expect(container.textContent).toBe('3,4');
});
