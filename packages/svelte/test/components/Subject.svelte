<script lang="ts">
  import type { Scene, State } from '@cribble/contract';
  import * as cribble from '@cribble/svelte';
  import { untrack } from 'svelte';
  import { derived, readable, type Readable } from 'svelte/store';
  import { results } from '../results.ts';

  const { scene, values }: { scene: Scene; values: State } = $props();
  const use = (cribble as Record<string, unknown>)[untrack(() => scene.hook)] as (
    ...inputs: (() => unknown)[]
  ) => object;
  const result = use(...untrack(() => scene.inputs).map((input) => () => input(values)));
  untrack(() => results.set(values, result));
  const stores: Readable<unknown>[] = Object.values(result).map((member) =>
    typeof member === 'function' ? readable(member) : member,
  );
  const unwrapped = derived(stores, (all) =>
    Object.fromEntries(Object.keys(result).map((name, at) => [name, all[at]])),
  );
</script>

<p>{scene.view($unwrapped)}</p>
