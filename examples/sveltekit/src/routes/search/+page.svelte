<!-- A change runs the page's load function again, and the browser gets only the matches. -->
<script lang="ts">
  import { useListing } from '@cribble/svelte';
  import { useRouterUrl } from '@cribble/svelte/kit';
  import Catalog from '#lib/Catalog.svelte';
  import { config } from '#lib/listing.ts';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();

  const syncUrl = useRouterUrl({ shallow: false });
  const listing = useListing(
    // A function without a parameter would be a getter, and not a source.
    async (_state) => data.result,
    () => ({ ...config, initialResult: data.result, sourceKey: data.result, syncUrl }),
  );
</script>

<Catalog {listing} />
