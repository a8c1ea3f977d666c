<!-- Knows nothing of the listing: it reads and changes the address through SvelteKit alone. -->
<script lang="ts">
  import { goto, refreshAll } from '$app/navigation';
  import { page } from '$app/state';

  // After a shallow change, page.url is still the address that was loaded.
  const url = $derived(page.shallow?.url ?? page.url);
  const otherCurrency = $derived(url.searchParams.get('currency') === 'EUR' ? 'USD' : 'EUR');

  function switchCurrency() {
    const next = new URL(url.href);
    next.searchParams.set('currency', otherCurrency);
    return goto(next, { reset: false });
  }
</script>

<div class="toolbar">
  <h1>{url.searchParams.getAll('brand').join(', ') || 'All products'}</h1>
  <a href="?brand=Birch">Shop Birch</a>
  <a href={url.pathname}>Show all</a>
  <button onclick={switchCurrency}>{otherCurrency}</button>
  <button onclick={() => refreshAll()}>Refresh</button>
</div>
