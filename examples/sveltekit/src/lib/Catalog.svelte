<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import type { UseListingResult } from '@cribble/svelte';
  import AddToCart from './AddToCart.svelte';
  import type { Product } from './listing.ts';
  import OrderNote from './OrderNote.svelte';
  import { formatPrice } from './price.ts';
  import Toolbar from './Toolbar.svelte';

  let { listing }: { listing: UseListingResult<Product, 'brand'> } = $props();

  const { items, total, facets, state: query, selected, isPending, error, toggle } = $derived(listing);
  const currency = $derived((page.shallow?.url ?? page.url).searchParams.get('currency'));
</script>

<div class="catalog">
  <Toolbar />
  <aside>
    <input type="search" aria-label="Search" placeholder="Search" bind:value={$query.search} />
    <fieldset>
      <legend>Brand</legend>
      {#each $facets.brand as { value, count } (value)}
        <label>
          <input
            type="checkbox"
            {value}
            checked={$selected.brand.includes(value)}
            onchange={() => toggle('brand', value)}
          />
          {value} <small>{count}</small>
        </label>
      {/each}
    </fieldset>
    <OrderNote />
  </aside>
  <section aria-busy={$isPending}>
    {#if $error}<p role="alert">{$error.message}</p>{/if}
    <p role="status">{$total === 1 ? '1 product' : `${$total} products`}</p>
    <ul aria-label="Products">
      {#each $items as product (product.id)}
        <li>
          <small>{product.brand}</small>
          <a href={resolve('/products/[id]', { id: String(product.id) })}>{product.name}</a>
          <span class="price">{formatPrice(product.price, currency)}</span>
          <AddToCart id={product.id} />
        </li>
      {/each}
    </ul>
  </section>
</div>
