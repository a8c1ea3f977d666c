<script lang="ts">
  import { useListing, type UseListingConfig } from '@cribble/svelte';

  const fruit = [
    { name: 'apple', color: 'red' },
    { name: 'lime', color: 'green' },
    { name: 'plum', color: 'blue' },
  ];

  const { config }: { config?: UseListingConfig<(typeof fruit)[number], 'color', never> } = $props();
  const listing = useListing(fruit, () => ({ facets: { color: {} }, delay: 0, ...config }));
  const { items, facets, selected, state: query, reset } = listing;
</script>

<input aria-label="Search" bind:value={$query.search} />
{#each $facets.color as { value } (value)}
  <input type="checkbox" aria-label={value} {value} bind:group={$selected.color} />
{/each}
<button onclick={reset}>Reset</button>
<output>{$items.map(({ name }) => name).join()}</output>
