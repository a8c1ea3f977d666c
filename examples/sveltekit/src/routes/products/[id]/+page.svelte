<script lang="ts">
  import { resolve } from '$app/paths';
  import AddToCart from '#lib/AddToCart.svelte';
  import { formatPrice } from '#lib/price.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
  const { id, name, brand, price } = $derived(data.product);
</script>

<article>
  <h1>{name}</h1>
  <p class="price">{formatPrice(price)}</p>
  <AddToCart {id} />
  <a href={resolve(`/products?${new URLSearchParams({ brand })}`)}>More from {brand}</a>
</article>
