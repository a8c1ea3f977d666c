import { useFilter, usePaginatedFilter } from '@cribble/svelte';
import { setImmediate as flush } from 'node:timers/promises';
import { get } from 'svelte/store';

/** What an app's own runes see of the hooks. */
export async function useWithRunes() {
  const { goToPage, nextPage } = usePaginatedFilter([1, 2, 3, 4], {}, { pageSize: 1 });
  let effectRuns = 0;
  $effect.root(() => {
    $effect(() => {
      effectRuns += 1;
      goToPage(2);
    });
  });
  await flush();
  nextPage();
  await flush();

  let from = $state(1);
  const { filtered } = useFilter([1, 2, 3], () => ({ $gte: from }));
  from = 3;
  return { effectRuns, followsRune: get(filtered).join() };
}
