<script setup lang="ts">
const note = ref('');

onBeforeRouteLeave(() => note.value === '' || confirm('Your order note has not been sent. Leave this page?'));
</script>

<template>
  <label class="field">Order note <textarea v-model="note" rows="2" /></label>
</template>
