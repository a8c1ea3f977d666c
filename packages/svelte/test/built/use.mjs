// Uses the built package outside a component, and prints what its subscribers heard.
import { useDebouncedFilter, useListing, usePaginatedFilter } from '@cribble/svelte';
import { writable } from 'svelte/store';
import { useWithRunes } from './runes.svelte.js';

function record(store) {
  const heard = [];
  store.subscribe((rows) => heard.push(rows.join()));
  return heard;
}

function untilAnswered({ isPending }) {
  return new Promise((resolve) => isPending.subscribe((pending) => pending || resolve()));
}

const seen = { isUncompiled: import.meta.resolve('@cribble/svelte').includes('uncompiled'), rowsRead: 0 };

const numbers = writable([1, 2, 3, 4, 7, 8]);
const paged = usePaginatedFilter(numbers, (_row) => ++seen.rowsRead > 0, { pageSize: 2 });
seen.pages = record(paged.paginatedResults);
paged.nextPage();
numbers.set([1, 2, 5, 6, 7, 8]);

const expression = writable({});
const search = useDebouncedFilter([1, 2, 3], expression, { delay: 1 });
seen.debounced = record(search.filtered);
expression.set({ $gt: 2 });
await untilAnswered(search);

const listing = useListing(async ({ page = 1 }) => ({
  items: [`page ${page}`],
  total: 2,
  page: { current: page, last: 2 },
}));
seen.answers = record(listing.items);
await untilAnswered(listing);
listing.goToPage(2);
await untilAnswered(listing);

if (process.env.GENERATE !== 'server') Object.assign(seen, await useWithRunes());
console.log(JSON.stringify(seen));
