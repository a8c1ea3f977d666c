import { usePaginatedFilter } from '@cribble/solid';
import { render } from '@solidjs/testing-library';
import { createResource, Suspense } from 'solid-js';
import { expect, test, vi } from 'vitest';
import { expectNoWarnings } from '../quiet.ts';

expectNoWarnings();

test('a resource is data, and suspends the boundary above the hook', async () => {
  function List() {
    const [numbers] = createResource(async () => [1, 2, 3, 4]);
    const { paginatedResults } = usePaginatedFilter(numbers, {}, { pageSize: 2, initialPage: 2 });
    return <p>{paginatedResults().join()}</p>;
  }
  const { container } = render(() => (
    <Suspense fallback="loading">
      <List />
    </Suspense>
  ));
  expect(container.textContent).toBe('loading');
  await vi.advanceTimersByTimeAsync(0);
  expect(container.textContent).toBe('3,4');
});
