<script setup lang="ts">
const { dollars } = defineProps<{ dollars: number }>();
const route = useRoute();

const EUROS_PER_DOLLAR = 0.9;
const price = computed(() =>
  route.query.currency === 'EUR' ? `€${(dollars * EUROS_PER_DOLLAR).toFixed(2)}` : `$${dollars.toFixed(2)}`,
);
</script>

<template>
  <span class="price">{{ price }}</span>
</template>
