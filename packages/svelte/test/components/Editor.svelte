<script lang="ts">
  import { useFilteredState } from '@cribble/svelte';

  const { data, expression, filtered, reset } = useFilteredState([{ name: 'Ada' }, { name: 'Bo' }], '');
</script>

<input aria-label="Search" bind:value={$expression} />
{#if $data[0]}<input aria-label="First name" bind:value={$data[0].name} />{/if}
<button onclick={reset}>Reset</button>
<output>
  {#each $filtered as row, index (index)}{row.name};{/each}
</output>
