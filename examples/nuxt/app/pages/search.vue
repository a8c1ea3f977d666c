<script setup lang="ts">
import { useListing } from '@cribble/vue';
import { useRouterUrl } from '@cribble/vue/router';

const route = useRoute();
const { data, pending, error, refresh } = await useFetch('/api/search', {
  key: 'search',
  query: computed(() => route.query),
});

// The server answers the listing, and the source only hands that answer on.
const syncUrl = useRouterUrl({ shallow: false });
const list = useListing(
  async (_state) => data.value ?? Promise.reject(error.value),
  () => ({
    ...listingConfig,
    initialResult: data.value,
    sourceKey: data.value,
    syncUrl,
  }),
);
</script>

<template>
  <ProductListing :list="list" :is-loading="pending" @refresh="refresh()">
    <p v-if="error" role="alert">The search failed.</p>
  </ProductListing>
</template>
