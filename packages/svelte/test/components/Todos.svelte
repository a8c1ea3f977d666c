<script lang="ts">
  import { untrack } from 'svelte';
  import type { Readable } from 'svelte/store';

  const props: { use: () => Readable<{ name: string; done: boolean }[]> } = $props();
  const todos = untrack(() => props.use)();
</script>

<!-- Svelte 5.0 warns of every binding to a row of a store. -->
<!-- svelte-ignore binding_property_non_reactive -->
{#each $todos as todo (todo)}
  <input type="checkbox" aria-label={todo.name} bind:checked={todo.done} />
  <input aria-label="Name" bind:value={todo.name} />
{/each}
<output>{$todos.map(({ name }) => name).join()}</output>
