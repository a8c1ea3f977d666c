<script lang="ts">
  import { resolve } from '$app/paths';
  import '../app.css';
  import type { LayoutProps } from './$types';

  let { data, children }: LayoutProps = $props();
</script>

<svelte:head>
  <title>The Pantry</title>
</svelte:head>

<header>
  <strong>The Pantry</strong>
  <nav>
    <a href={resolve('/products')}>In the browser</a>
    <a href={resolve('/search')}>On the server</a>
  </nav>
  <output>Cart: {data.cartSize}</output>
</header>
<main>{@render children()}</main>
