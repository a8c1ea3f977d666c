<script setup lang="ts">
const route = useRoute();
const cart = useCart();

const { data: product, error } = await useFetch<Product>(
  `/api/products/${encodeURIComponent(String(route.params.id))}`,
);
if (error.value) throw createError({ status: error.value.status, statusText: error.value.statusText, fatal: true });
</script>

<template>
  <article v-if="product">
    <h1>{{ product.name }}</h1>
    <PriceTag :dollars="product.price" />
    <button @click="cart.add(product.id)">Add to cart</button>
    <NuxtLink :to="{ path: '/products', query: { brand: product.brand } }">More from {{ product.brand }}</NuxtLink>
  </article>
</template>
