<script setup lang="ts">
import { usePaginatedFilter } from '@cribble/vue';
import { computed, ref } from 'vue';
import {
  ariaSort,
  BLANK_FORM,
  COLUMNS,
  DEFAULT_SORT,
  formatNumber,
  isBlank,
  KINDS,
  LIST_OPTIONS,
  nextSort,
  pageButtons,
  toExpression,
  toTokens,
  type CityData,
} from '../cities/index.ts';

const { data } = defineProps<{ data: CityData }>();

const form = ref({ ...BLANK_FORM });
const sort = ref(DEFAULT_SORT);
const expression = computed(() => toExpression(form.value));
const { paginatedResults, totalItems, currentPage, totalPages, isPending, error, goToPage } = usePaginatedFilter(
  () => data.rows,
  expression,
  () => ({ ...LIST_OPTIONS, orderBy: sort.value }),
);
</script>

<template>
  <div class="listing">
    <form class="panel controls" role="search" autocomplete="off" @submit.prevent>
      <div class="control search">
        <label for="search">City name</label>
        <input id="search" type="search" placeholder="Try “san” or “ville”" spellcheck="false" v-model="form.search" />
      </div>
      <div class="control">
        <label for="country">Country</label>
        <select id="country" v-model="form.country">
          <option value="">All countries</option>
          <option v-for="{ code, name } in data.countries" :key="code" :value="code">{{ name }}</option>
        </select>
      </div>
      <div class="control">
        <label for="kind">Kind</label>
        <select id="kind" v-model="form.kind">
          <option value="">All kinds</option>
          <option v-for="{ code, name } in KINDS" :key="code" :value="code">{{ name }}</option>
        </select>
      </div>
      <div class="control">
        <label for="minPopulation">Minimum population</label>
        <input
          id="minPopulation"
          type="number"
          inputmode="numeric"
          min="0"
          placeholder="Any"
          v-model="form.minPopulation"
        />
      </div>
      <button type="button" class="button" :aria-disabled="isBlank(form)" @click="form = { ...BLANK_FORM }">
        Clear filters
      </button>
    </form>

    <section class="panel results" aria-label="Cities" :aria-busy="isPending">
      <div class="toolbar">
        <p class="summary" role="status">
          <strong>{{ formatNumber(totalItems) }}</strong> of {{ formatNumber(data.rows.length) }} cities
        </p>
        <nav v-if="totalItems > 0" class="pager" aria-label="Pages">
          <p aria-live="polite">Page {{ formatNumber(currentPage) }} of {{ formatNumber(totalPages) }}</p>
          <button
            v-for="{ label, symbol, page, disabled } in pageButtons(currentPage, totalPages)"
            :key="label"
            class="button"
            :aria-label="label"
            :aria-disabled="disabled"
            @click="goToPage(page)"
          >
            {{ symbol }}
          </button>
        </nav>
      </div>
      <table v-if="totalItems > 0" class="cities">
        <thead>
          <tr>
            <th
              v-for="column in COLUMNS"
              :key="column.id"
              :class="column.id"
              scope="col"
              :aria-sort="ariaSort(column, sort)"
            >
              <button v-if="column.sort" @click="sort = nextSort(sort, column)">{{ column.title }}</button>
              <template v-else>{{ column.title }}</template>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="city in paginatedResults" :key="city.id">
            <td v-for="{ id, text } in COLUMNS" :key="id" :class="id">{{ text(city) }}</td>
          </tr>
        </tbody>
      </table>
      <div v-else class="notice">
        <h2>No city matches</h2>
        <p>Loosen a filter or check the spelling. Accents count: “São” is not “Sao”.</p>
      </div>
    </section>

    <section class="panel expression" aria-label="Expression">
      <h2>Expression</h2>
      <pre><span v-for="({ kind, text }, at) in toTokens(expression)" :key="at" :class="kind">{{ text }}</span></pre>
      <p v-if="error" class="problem" role="alert">{{ error.message }}</p>
      <p>Plain data, passed to <code>usePaginatedFilter</code>. Blank controls are left out.</p>
    </section>
  </div>
</template>
