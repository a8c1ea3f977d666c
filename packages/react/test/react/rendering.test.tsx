import { act, cleanup, render, renderHook } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useDebouncedFilter, usePaginatedFilter } from '../../src/index.ts';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const numbers = [1, 2, 3, 4, 5, 6];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

/** Lets a second pass, rendering after each timer as a browser would. */
function passTime() {
  for (let step = 0; step < 100; step++) act(() => void vi.advanceTimersByTime(10));
}

test('two hooks with inline predicates do not keep each other waiting', () => {
  const { result, rerender } = renderHook(
    (from: number) => [
      useDebouncedFilter(numbers, (value) => value >= from, { delay: 100 }),
      useDebouncedFilter(numbers, (value) => value < from, { delay: 250 }),
    ],
    { initialProps: 1, wrapper: StrictMode },
  );
  rerender(4);
  passTime();
  expect(result.current).toMatchObject([
    { filtered: [4, 5, 6], isPending: false },
    { filtered: [1, 2, 3], isPending: false },
  ]);
  expect(vi.getTimerCount()).toBe(0);
});

test('an effect that copies isPending into state does not restart the wait', () => {
  function useSpinner(from: number) {
    const [isBusy, setBusy] = useState(false);
    const { filtered, isPending } = useDebouncedFilter(numbers, (value) => value >= from, { delay: 100 });
    useEffect(() => setBusy(isPending), [isPending]);
    return { filtered, isBusy };
  }
  const { result, rerender } = renderHook(useSpinner, { initialProps: 1, wrapper: StrictMode });
  rerender(6);
  passTime();
  expect(result.current).toEqual({ filtered: [6], isBusy: false });
  expect(vi.getTimerCount()).toBe(0);
});

test('an expression that differs in every render comes to rest', () => {
  const { result, rerender } = renderHook(() => useDebouncedFilter(numbers, { $lt: Date.now() }, { delay: 100 }));
  passTime();
  rerender();
  passTime();
  expect(result.current.isPending).toBe(false);
  expect(vi.getTimerCount()).toBe(0);
});

test('a transition that never finishes does not reset the page', async () => {
  const never = new Promise<never>(() => {});
  function List() {
    const [from, setFrom] = useState(1);
    const page = usePaginatedFilter(numbers, { $gte: from }, { pageSize: 2, initialPage: 2 });
    if (from > 1) throw never;
    return (
      <>
        <button onClick={() => startTransition(() => setFrom(2))}>narrow</button>
        <button onClick={page.nextPage}>next</button>
        <output>{page.paginatedResults.join()}</output>
      </>
    );
  }
  const screen = render(<List />, { wrapper: Suspense });
  await act(async () => screen.getByText('narrow').click());
  await act(async () => screen.getByText('next').click());
  expect(screen.getByRole('status').textContent).toBe('5,6');
});
