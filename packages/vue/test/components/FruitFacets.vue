<script setup lang="ts">
import { useListing, type ListingState } from '@cribble/vue';

const fruit = [
  { name: 'apple', color: 'red' },
  { name: 'lime', color: 'green' },
  { name: 'plum', color: 'blue' },
];
type State = ListingState<(typeof fruit)[number], 'color'>;

const props = defineProps<{ held?: State }>();
const emit = defineEmits<{ change: [state: State] }>();
const { items, facets, selected, state, reset } = useListing(fruit, () => ({
  facets: { color: {} },
  delay: 0,
  state: props.held,
  onStateChange: (next: State) => emit('change', next),
}));
</script>

<template>
  <input v-model="state.search" name="search" />
  <input
    v-for="{ value } in facets.color"
    :key="value"
    v-model="selected.color"
    type="checkbox"
    :name="value"
    :value="value"
  />
  <button @click="reset">Reset</button>
  <output>{{ items.map(({ name }) => name).join() }}</output>
</template>
