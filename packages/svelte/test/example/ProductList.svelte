<script lang="ts">
  import { usePaginatedFilter } from '@cribble/svelte';

  interface Product {
    id: number;
    name: string;
    price: number;
    inStock: boolean;
  }

  let { products }: { products?: Product[] } = $props();
  let text = $state('');
  let onlyInStock = $state(false);

  const { paginatedResults, currentPage, totalPages, pageSize, hasPreviousPage, hasNextPage, isPending, error } =
    usePaginatedFilter(
      () => products,
      () => ({ name: { $contains: text }, inStock: onlyInStock ? true : undefined }),
      { orderBy: 'price', pageSize: 20, delay: 200 },
    );
</script>

<section aria-busy={$isPending}>
  <input aria-label="Name" bind:value={text} />
  <label><input type="checkbox" bind:checked={onlyInStock} /> In stock</label>
  {#if $error}<p role="alert">{$error.message}</p>{/if}
  <ul>
    {#each $paginatedResults as product (product.id)}
      <li>{product.name}</li>
    {/each}
  </ul>
  <button disabled={!$hasPreviousPage} onclick={() => $currentPage--}>Previous</button>
  <output>Page {$currentPage} of {$totalPages}</output>
  <button disabled={!$hasNextPage} onclick={() => $currentPage++}>Next</button>
  <select aria-label="Rows per page" bind:value={$pageSize}>
    {#each [20, 50] as size (size)}<option value={size}>{size}</option>{/each}
  </select>
</section>
