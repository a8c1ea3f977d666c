<script lang="ts">
  import { useListing } from '@cribble/svelte';
  import type { Readable } from 'svelte/store';

  const { rows }: { rows: Readable<{ name: string }[]> } = $props();
  const { items, state: query } = useListing(() => $rows, { pageSize: 1, delay: 50, initialState: { page: 2 } });
</script>

<input bind:value={$query.search} />
<output>{$items[0]?.name}</output>
