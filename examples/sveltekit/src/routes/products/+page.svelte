<!-- The browser has all the products and filters them, so a change asks nothing of the server. -->
<script lang="ts">
  import { useListing } from '@cribble/svelte';
  import { useRouterUrl } from '@cribble/svelte/kit';
  import Catalog from '#lib/Catalog.svelte';
  import { config } from '#lib/listing.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const listing = useListing(() => data.products, { ...config, syncUrl: useRouterUrl() });
</script>

<Catalog {listing} />
