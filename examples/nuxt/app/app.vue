<script setup lang="ts">
const cart = useCart();
</script>

<template>
  <header>
    <strong>The Pantry</strong>
    <nav aria-label="Main">
      <NuxtLink to="/products">Browse</NuxtLink>
      <NuxtLink v-for="price in [5, 7]" :key="price" :to="`/under/${price}`">Under ${{ price }}</NuxtLink>
      <NuxtLink to="/search">Ask the server</NuxtLink>
    </nav>
    <span role="status">Cart: {{ cart.ids.value.length }}</span>
  </header>
  <main>
    <NuxtPage />
  </main>
</template>
