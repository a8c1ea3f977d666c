<script setup lang="ts">
import { useListing } from '@cribble/vue';
import { useRouterUrl } from '@cribble/vue/router';

// Nuxt makes a new page for each price, so the parameter is read once.
const under = Number(useRoute().params.price);

const { data: products, pending, error, refresh } = await useFetch('/api/products', { query: { under } });
const list = useListing(products, { ...listingConfig, syncUrl: useRouterUrl() });
</script>

<template>
  <ProductListing :list="list" :is-loading="pending" @refresh="refresh()">
    <p v-if="error" role="alert">The products could not be loaded.</p>
  </ProductListing>
</template>
