import { useListing } from '@cribble/svelte';
import { act, fireEvent, render } from '@testing-library/svelte';
import { get, readable, writable } from 'svelte/store';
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
