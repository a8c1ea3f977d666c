<script setup lang="ts">
import { useListing } from '@cribble/vue';
import { useRouterUrl } from '@cribble/vue/router';

// While a product's page shows, this one is kept, and its listing leaves the address alone.
definePageMeta({ keepalive: true });

const { data: products, pending, error, refresh } = await useFetch('/api/products');
const list = useListing(products, { ...listingConfig, syncUrl: useRouterUrl() });
</script>

<template>
  <ProductListing :list="list" :is-loading="pending" @refresh="refresh()">
    <p v-if="error" role="alert">The products could not be loaded.</p>
  </ProductListing>
</template>
