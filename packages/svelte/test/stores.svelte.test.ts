import { useDebouncedFilter, useFilter, useFilteredState, usePaginatedFilter } from '@cribble/svelte';
import { cleanup, fireEvent, render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { derived, get, readable, writable, type Readable } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import Editor from './components/Editor.svelte';

const rows = (length: number) => Array.from({ length }, (_, index) => ({ id: index + 1, name: `row ${index + 1}` }));
const ids = (list: Readable<{ id: number }[]>) => get(list).map(({ id }) => id);
type Row = ReturnType<typeof rows>[number];

function record<V>(store: Readable<V>): V[] {
  const values: V[] = [];
  store.subscribe((value) => values.push(value));
  return values;
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(console, 'warn');
});

afterEach(() => {
  cleanup();
  const warnings = vi.mocked(console.warn).mock.calls;
  vi.restoreAllMocks();
  vi.useRealTimers();
  expect(warnings).toEqual([]);
});

test('get is current before any flush, and subscribers follow at the flush', () => {
  const data = $state(rows(3));
  let from = $state(2);
  const { filtered, totalItems } = usePaginatedFilter(data, () => ({ id: { $gte: from } }));
  const totals = record(totalItems);
  from = 3;
  expect(ids(filtered)).toEqual([3]);
  data[0]!.id = 7;
  data.push({ id: 8, name: '' });
  expect(ids(filtered)).toEqual([7, 3, 8]);
  flushSync();
  expect(totals).toEqual([2, 3]);
});

test('subscribers hear at once of a store or an action, and never see half a change', () => {
  const [data, expression, options] = [writable(rows(9)), writable(''), writable({ pageSize: 2 })];
  const { currentPage, totalPages } = usePaginatedFilter(data, expression, options);
  const labels = record(derived([totalPages, currentPage], ([total, page]) => `${page}/${total}`));
  currentPage.set(4);
  currentPage.update((page) => page + 1);
  data.set(rows(4));
  options.set({ pageSize: 1 });
  expression.set('row 1');
  expect(labels).toEqual(['1/5', '4/5', '5/5', '2/2', '3/4', '1/1']);
});

test('a store of rows that is edited in place is scanned again, and its rows are announced', () => {
  const data = writable(rows(2));
  const names = record(derived(useFilter(data, { id: 1 }).filtered, (list) => list.map((row) => row.name).join()));
  data.update((list) => {
    list[0]!.name = 'edited';
    return list;
  });
  data.update((list) => {
    list[1]!.id = 1;
    return list;
  });
  expect(names).toEqual(['row 1', 'edited', 'edited,row 2']);
});

test('$state.raw is scanned without proxies, once, however often it is read or paged', () => {
  const plain = rows(30);
  let data = $state.raw(plain);
  const seen: Row[] = [];
  const list = usePaginatedFilter(
    () => data,
    (row) => seen.push(row) > 0,
  );
  list.nextPage();
  flushSync();
  expect([ids(list.paginatedResults)[0], ids(list.filtered).length, seen.length]).toEqual([11, 30, 30]);
  expect(seen.every((row, index) => row === plain[index])).toBe(true);
  data = rows(2);
  expect(ids(list.paginatedResults)).toEqual([1, 2]);
});

test('a predicate is no getter, and the runes that it reads are tracked', () => {
  let from = $state(3);
  const { filtered } = useFilter(rows(3), (row) => row.id >= from);
  expect(ids(filtered)).toEqual([3]);
  from = 2;
  expect(ids(filtered)).toEqual([2, 3]);
  expect(get(useFilter(rows(3), () => true).error)?.code).toBe('INVALID_EXPRESSION');
});

test('debouncing needs no component and no subscriber', () => {
  const text = writable('row 1');
  const { filtered, isPending } = useDebouncedFilter(rows(3), text);
  text.set('row 2');
  expect([ids(filtered), get(isPending)]).toEqual([[1], true]);
  vi.advanceTimersByTime(300);
  expect([ids(filtered), get(isPending)]).toEqual([[2], false]);
});

test('destroying an $effect.root ends the timer and the subscriptions, also to an observable', () => {
  const [text, stopStore, unsubscribe] = [writable(''), vi.fn(), vi.fn()];
  const observable = {
    subscribe: (run: (value: object) => void) => {
      run({});
      return { unsubscribe };
    },
  };
  const destroy = $effect.root(() => {
    useDebouncedFilter(
      readable(rows(1), () => stopStore),
      text,
      observable as unknown as Readable<object>,
    );
  });
  text.set('a');
  expect(vi.getTimerCount()).toBe(1);
  destroy();
  expect([vi.getTimerCount(), stopStore.mock.calls.length, unsubscribe.mock.calls.length]).toEqual([0, 1, 1]);
});

test('an effect that calls an action does not come to depend on the page', () => {
  const { currentPage, goToPage, nextPage } = usePaginatedFilter(rows(50), {});
  const destroy = $effect.root(() => {
    $effect(() => goToPage(2));
  });
  flushSync();
  nextPage();
  flushSync();
  expect(get(currentPage)).toBe(3);
  destroy();
});

test('the held data and expression are writable stores', () => {
  const { data, expression, filtered } = useFilteredState<Row>();
  data.set(rows(2));
  data.update((list) => [...list, { id: 9, name: '' }]);
  expression.set((row) => row.id > 1);
  expect(ids(filtered)).toEqual([2, 9]);
});

test('bind: edits the held expression, and a row in place', async () => {
  const screen = render(Editor);
  const shown = () => screen.getByRole('status').textContent;
  await fireEvent.input(screen.getByLabelText('First name'), { target: { value: 'Al' } });
  expect(shown()).toBe('Al;Bo;');
  await fireEvent.input(screen.getByLabelText('Search'), { target: { value: 'bo' } });
  expect(shown()).toBe('Bo;');
  await fireEvent.click(screen.getByText('Reset'));
  expect(screen.getByLabelText('Search')).toHaveProperty('value', '');
});
