<script setup lang="ts">
import { highlight } from '@cribble/core/search';
import { useListing } from '@cribble/vue';
import { bounds, columns, format, pager, type CityIndex } from '../cities/index.ts';

const { cities } = defineProps<{ cities: CityIndex }>();

const list = useListing(() => cities, {
  searchFields: ['name'],
  fuzzy: true, // forgives typos
  facets: { country: { limit: 250 }, kind: {} },
  ranges: ['population'],
  orderBy: '-population',
  locale: 'en',
  pageSize: 15,
  delay: 150, // milliseconds after the last key
  syncUrl: true, // links, back and forward
});
const { items, total, page, facets, ranges, state, isPending, error } = list;

const valueOf = (event: Event) => (event.target as HTMLInputElement).value;
</script>

<template>
  <div class="listing">
    <div class="search" role="search">
      <input
        type="search"
        aria-label="Search"
        placeholder="Try “sao paulo” or “amsterdm”"
        :value="state.search"
        @input="list.setSearch(valueOf($event))"
      />
      <button @click="list.reset()">Reset</button>
    </div>

    <section class="filters" aria-label="Filters">
      <details v-for="field in ['country', 'kind'] as const" :key="field" class="facet" open>
        <summary>
          {{ field }} <small>{{ state.selected?.[field]?.join(', ') }}</small>
        </summary>
        <div role="group" :aria-label="field">
          <label v-for="{ value, count, selected, disabled } in facets[field]" :key="value">
            <input type="checkbox" :checked="selected" :disabled="disabled" @change="list.toggle(field, value)" />
            <span>{{ value }}</span> <small>{{ format(count) }}</small>
          </label>
        </div>
      </details>
      <fieldset class="range">
        <legend>Population</legend>
        <label v-for="{ label, value, options, moveTo } in bounds(state)" :key="label">
          {{ label }}
          <select :value="value" @change="list.setRange('population', moveTo(valueOf($event), state))">
            <option v-for="option in options" :key="option.value" :value="option.value">{{ option.text }}</option>
          </select>
        </label>
        <p>Largest: {{ format(ranges.population.result.max) }}</p>
      </fieldset>
    </section>

    <section class="results" aria-label="Cities" :aria-busy="isPending">
      <header>
        <p role="status">
          <strong>{{ format(total) }}</strong> {{ total === 1 ? 'city' : 'cities' }}
        </p>
        <nav class="pager" aria-label="Pages">
          <p aria-live="polite">Page {{ format(page.current) }} of {{ format(page.last) }}</p>
          <button
            v-for="{ label, symbol, to, disabled } in pager(page)"
            :key="label"
            :aria-label="label"
            :aria-disabled="disabled"
            @click="list.goToPage(to)"
          >
            {{ symbol }}
          </button>
        </nav>
      </header>
      <p v-if="error" role="alert">{{ error.message }}</p>
      <table>
        <thead>
          <tr>
            <th v-for="{ title, sorted, next } in columns(state)" :key="title" :aria-sort="sorted">
              <button @click="list.setOrderBy(next)">{{ title }}</button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="city in items" :key="city.id">
            <td>
              <template
                v-for="({ text, match }, at) in highlight(city.name, state.search ?? '', { fuzzy: true })"
                :key="at"
              >
                <mark v-if="match">{{ text }}</mark>
                <template v-else>{{ text }}</template>
              </template>
            </td>
            <td>{{ city.country }}</td>
            <td>{{ city.kind }}</td>
            <td>{{ format(city.population || null) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="total === 0" class="notice">No city matches. Loosen a filter, or reset them all.</p>
    </section>
  </div>
</template>
