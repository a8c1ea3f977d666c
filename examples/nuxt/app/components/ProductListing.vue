<script setup lang="ts">
import type { UseListingResult } from '@cribble/vue';

const { list, isLoading } = defineProps<{ list: UseListingResult<Product, 'brand'>; isLoading: boolean }>();
defineEmits<{ refresh: [] }>();

const { items, total, facets, page, state, selected, isPending, goToPage } = list;
const route = useRoute();
const cart = useCart();

// The listing's parameters are in the route, like any others.
const heading = computed(() => [route.query.brand ?? []].flat().join(', ') || 'All products');

function setCurrency(currency: string | undefined) {
  return navigateTo({ query: { ...route.query, currency }, hash: route.hash });
}
</script>

<template>
  <div class="listing">
    <aside>
      <label class="field">Search <input v-model="state.search" type="search" /></label>
      <fieldset>
        <legend>Brand</legend>
        <label v-for="{ value, count } in facets.brand" :key="value">
          <input v-model="selected.brand" type="checkbox" :value="value" />
          {{ value }} <small>{{ count }}</small>
        </label>
      </fieldset>
      <nav aria-label="Shortcuts">
        <NuxtLink :to="{ path: route.path, query: { brand: 'Birch' } }">Shop Birch</NuxtLink>
        <NuxtLink :to="route.path">Show all</NuxtLink>
      </nav>
      <OrderNote />
    </aside>

    <section :aria-busy="isPending || isLoading">
      <div class="toolbar">
        <h1>{{ heading }}</h1>
        <small>{{ total }} found</small>
        <button @click="setCurrency(undefined)">USD</button>
        <button @click="setCurrency('EUR')">EUR</button>
        <button @click="$emit('refresh')">Refresh</button>
      </div>
      <slot />
      <ul aria-label="Products">
        <li v-for="product in items" :key="product.id">
          <NuxtLink :to="`/products/${product.id}`" no-prefetch>{{ product.name }}</NuxtLink>
          <small>{{ product.brand }}</small>
          <PriceTag :dollars="product.price" />
          <button @click="cart.add(product.id)">Add to cart</button>
        </li>
      </ul>
      <p v-if="total === 0">Nothing matches.</p>
      <nav v-if="page.prev || page.next" aria-label="Pages">
        <button :disabled="!page.prev" @click="goToPage(page.current - 1)">Previous</button>
        <button :disabled="!page.next" @click="goToPage(page.current + 1)">Next</button>
      </nav>
    </section>
  </div>
</template>
