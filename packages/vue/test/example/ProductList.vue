<script setup lang="ts">
import { usePaginatedFilter } from '@cribble/vue';
import { ref } from 'vue';

interface Product {
  id: number;
  name: string;
  price: number;
  inStock: boolean;
}

const props = defineProps<{ products?: Product[] }>();
const text = ref('');
const onlyInStock = ref(false);

const { paginatedResults, currentPage, totalPages, pageSize, hasPreviousPage, hasNextPage, isPending, error } =
  usePaginatedFilter(
    () => props.products,
    () => ({ name: { $contains: text.value }, inStock: onlyInStock.value ? true : undefined }),
    { orderBy: 'price', pageSize: 20, delay: 200 },
  );
</script>

<template>
  <section :aria-busy="isPending">
    <input v-model="text" aria-label="Name" />
    <label><input v-model="onlyInStock" type="checkbox" /> In stock</label>
    <p v-if="error" role="alert">{{ error.message }}</p>
    <ul>
      <li v-for="product in paginatedResults" :key="product.id">{{ product.name }}</li>
    </ul>
    <button :disabled="!hasPreviousPage" @click="currentPage--">Previous</button>
    <output>Page {{ currentPage }} of {{ totalPages }}</output>
    <button :disabled="!hasNextPage" @click="currentPage++">Next</button>
    <select v-model="pageSize" aria-label="Rows per page">
      <option v-for="size in [20, 50]" :key="size" :value="size">{{ size }}</option>
    </select>
  </section>
</template>
