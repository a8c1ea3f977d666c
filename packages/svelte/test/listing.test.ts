import { useListing } from '@cribble/svelte';
import { act, fireEvent, render } from '@testing-library/svelte';
import { get, readable, writable, type Writable } from 'svelte/store';
import { expect, onTestFinished, test, vi } from 'vitest';
import Listing from './components/Listing.svelte';

const fruit = () => [
  { name: 'apple', color: 'red' },
  { name: 'cherry', color: 'red' },
  { name: 'lime', color: 'green' },
];

test('a bound search text is debounced and goes to page 1', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { getByRole } = render(Listing, { rows: readable(fruit()) });
  await fireEvent.input(getByRole('textbox'), { target: { value: 'l' } });
  expect(getByRole('status').textContent).toBe('cherry');
  await act(() => vi.advanceTimersByTime(50));
  expect(getByRole('status').textContent).toBe('lime');
});

test('outside a component, subscribers hear at once of a set state and of rows edited in a store', () => {
  const rows = writable(fruit());
  const { total, state } = useListing(rows, { facets: { color: {} } });
  const totals: number[] = [];
  total.subscribe((value) => totals.push(value));
  state.set({ selected: { color: ['red'] } });
  rows.update((list) => {
    list[0]!.color = 'green';
    return list;
  });
  expect(totals).toEqual([3, 2, 1]);
});

test('outside a component, syncUrl applies at once and follows changes', () => {
  history.replaceState(null, '', '/?color=green');
  onTestFinished(() => history.replaceState(null, '', '/'));
  const { total, toggle } = useListing(fruit(), { facets: { color: {} }, syncUrl: true });
  expect(get(total)).toBe(1);
  toggle('color', 'red');
  expect(location.search).toBe('?color=green&color=red');
});

test('with a key, a row edited in place shows after a store is set, before and after a new array', () => {
  const rows = writable(fruit());
  const { total } = useListing(rows, { key: 'name', where: { color: 'red' } });
  const totals: number[] = [];
  total.subscribe((value) => totals.push(value));
  get(rows)[0]!.color = 'green';
  rows.set(get(rows));
  rows.update((list) => [...list, { name: 'plum', color: 'red' }]);
  get(rows)[2]!.color = 'red';
  rows.set(get(rows));
  expect(totals).toEqual([2, 1, 2, 3]);
});

test.each([readable, writable])('with a key, a row of a %o store that `bind:` has edited shows', (createStore) => {
  const { items, total } = useListing(createStore(fruit()), { key: 'name', where: { color: 'red' } });
  const shown = get(items);
  shown[0]!.color = 'green';
  // What `bind:` compiles to.
  (items as Writable<typeof shown>).set(shown);
  expect(get(total)).toBe(1);
});

test('with a key, a row that `bind:` has edited shows even if its store answers with a new array', () => {
  const rows = writable(fruit());
  const copying = { ...rows, set: (list: ReturnType<typeof fruit>) => rows.set([...list]) };
  const { items, total } = useListing(copying, { key: 'name', where: { color: 'red' } });
  const shown = get(items);
  shown[0]!.color = 'green';
  (items as Writable<typeof shown>).set(shown);
  expect(get(total)).toBe(1);
});

test('with a key, setting the same array counts even if a new one follows before anything is read', () => {
  const rows = writable(fruit());
  const { total } = useListing(rows, { key: 'name', where: { color: 'red' } });
  expect(get(total)).toBe(2);
  get(rows)[2]!.color = 'red';
  rows.set(get(rows));
  rows.update((list) => [...list, { name: 'plum', color: 'red' }]);
  expect(get(total)).toBe(4);
});
