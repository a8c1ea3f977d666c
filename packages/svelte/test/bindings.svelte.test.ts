import {
  useDebouncedFilter,
  useFilter,
  useFilteredState,
  useListing,
  usePaginatedFilter,
  type Input,
} from '@cribble/svelte';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/svelte';
import { get, readable, writable, type Readable, type Writable } from 'svelte/store';
import { afterEach, describe, expect, test, vi } from 'vitest';
import Facets from './components/Facets.svelte';
import Todos from './components/Todos.svelte';

const todos = () => ['a', 'b', 'c'].map((name) => ({ name, done: false }));
type Todo = ReturnType<typeof todos>[number];

const shown = () => screen.getByRole('status').textContent;
const input = (label: string) => screen.getAllByLabelText<HTMLInputElement>(label)[0]!;
const click = (label: string) => fireEvent.click(input(label));
const type = (label: string, value: string) => fireEvent.input(input(label), { target: { value } });

afterEach(cleanup);

describe.each<[string, (data: Input<Iterable<Todo>>) => Readable<Todo[]>]>([
  ['useFilter', (data) => useFilter(data, { done: false }).filtered],
  ['useFilteredState', (data) => useFilteredState(data, { done: false }).filtered],
  ['useDebouncedFilter', (data) => useDebouncedFilter(data, { done: false }).filtered],
  ['usePaginatedFilter', (data) => usePaginatedFilter(data, { done: false }).paginatedResults],
  ['useListing', (data) => useListing(data, { where: { done: false } }).items],
])('bind: in {#each} over the rows of %s', (_, use) => {
  const edited = [
    { name: 'z', done: false },
    { name: 'b', done: true },
    { name: 'c', done: false },
  ];

  async function edit(data: Input<Iterable<Todo>>) {
    render(Todos, { use: () => use(data) });
    await click('b');
    expect(shown()).toBe('a,c');
    await type('Name', 'z');
    expect(shown()).toBe('z,c');
  }

  test('edits $state rows', async () => {
    const rows = $state(todos());
    await edit(rows);
    expect($state.snapshot(rows)).toEqual(edited);
  });

  test("edits a writable store, tells the store's subscribers, and goes on following it", async () => {
    const rows = writable(todos());
    const heard: Todo[][] = [];
    rows.subscribe((list) => heard.push(structuredClone(list)));
    await edit(rows);
    expect([heard.length, heard.at(-1)]).toEqual([3, edited]);
    await act(() => rows.set(todos()));
    expect(shown()).toBe('a,b,c');
  });

  test.each<[string, (rows: Todo[]) => Input<Iterable<Todo>>]>([
    ['a plain array', (rows) => rows],
    ['a getter', (rows) => () => rows],
    ['a read-only store', (rows) => readable(rows)],
    ['an iterator', (rows) => rows.values()],
  ])('edits the rows of %s', async (_kind, toInput) => {
    const rows = todos();
    await edit(toInput(rows));
    expect(rows).toEqual(edited);
  });
});

test("an edit of useFilteredState's `data` reaches a writable store too", async () => {
  const rows = writable(todos());
  const heard: boolean[] = [];
  rows.subscribe((list) => heard.push(list[1]!.done));
  render(Todos, { use: () => useFilteredState(rows).data });
  await click('b');
  expect(heard).toEqual([false, true]);
});

test("an edit of a source's rows shows, and asks for nothing", async () => {
  const source = vi.fn(async (_state: unknown) => ({ items: todos(), total: 3, page: { current: 1, last: 1 } }));
  render(Todos, { use: () => useListing((state) => source(state)).items });
  await screen.findByLabelText('a');
  await type('Name', 'z');
  expect([shown(), source.mock.calls.length]).toEqual(['z,b,c', 1]);
});

test('an edit of a $state row leaves the columns of other fields as they are', async () => {
  const readKind = vi.fn(() => 'chore');
  const rows = $state(todos().map((todo) => Object.defineProperty(todo, 'kind', { get: readKind, enumerable: true })));
  render(Todos, { use: () => useListing(rows as (Todo & { kind: string })[], { facets: { kind: {} } }).items });
  readKind.mockClear();
  await type('Name', 'z');
  expect([shown(), readKind.mock.calls.length]).toEqual(['z,b,c', 0]);
});

test('other rows cannot be set on a result', () => {
  const filtered = useFilter(todos(), {}).filtered as Writable<Todo[]>;
  expect(() => filtered.set([])).toThrow(/"filtered" is read-only/);
  expect(get(filtered)).toHaveLength(3);
});

test('bind:group ticks and unticks the values of a facet, and follows the state', async () => {
  render(Facets);
  await click('red');
  await click('blue');
  expect(shown()).toBe('apple,plum');
  await click('red');
  expect(shown()).toBe('plum');
  await fireEvent.click(screen.getByText('Reset'));
  expect([shown(), input('blue').checked]).toEqual(['apple,lime,plum', false]);
});

test('bound inputs go back to a controlled state that the app does not change', async () => {
  const onStateChange = vi.fn();
  render(Facets, { config: { state: { search: 'l' }, onStateChange } });
  await type('Search', 'lime');
  await click('red');
  expect(onStateChange.mock.calls).toEqual([[{ search: 'lime' }], [{ search: 'l', selected: { color: ['red'] } }]]);
  expect([input('Search').value, input('red').checked, shown()]).toEqual(['l', false, 'lime,plum,apple']);
});

test('a subscriber that sets an equal state comes to rest', () => {
  const { state } = useListing(todos());
  const heard: unknown[] = [];
  state.subscribe((value) => heard.push(value) < 9 && state.set({ ...value, search: 'a' }));
  expect(heard).toEqual([{}, { search: 'a' }]);
});
