import { createStore, flush } from '#solid';
import { FilterProvider, useDebouncedFilter, useFilter, useFilteredState, usePaginatedFilter } from '@cribble/solid';
import { render, renderHook } from '@solidjs/testing-library';
import { types } from 'node:util';
import { createMemo, createSignal, For } from 'solid-js';
import { expect, test, vi } from 'vitest';
import { expectNoWarnings } from './quiet.ts';

expectNoWarnings();

const numbers = [1, 2, 3, 4, 5, 6];

test('stores are passed as they are, and their edits show', () => {
  const [tasks, setTasks] = createStore([
    { title: 'a', done: false },
    { title: 'b', done: true },
  ]);
  const [expression, setExpression] = createStore<{ done?: boolean }>({});
  const { container } = render(() => {
    const { filtered } = useFilter(tasks, expression);
    return <For each={filtered()}>{(task) => <p>{task.title}</p>}</For>;
  });
  const after = (work: () => void) => {
    flush(work);
    return container.textContent;
  };
  const first = container.querySelector('p');

  expect(after(() => setExpression((draft) => void (draft.done = false)))).toBe('a');
  expect(after(() => setTasks((draft) => void draft.push({ title: 'c', done: false })))).toBe('ac');
  expect(after(() => setTasks((draft) => void (draft[1]!.done = false)))).toBe('abc');
  expect(after(() => setTasks((draft) => void (draft[0]!.title = 'z')))).toBe('zbc');
  expect(after(() => setTasks((draft) => void draft.splice(1, 1)))).toBe('zc');
  expect(container.querySelector('p')).toBe(first);
});

test('a search through whole rows sees a field that is added later', () => {
  const [rows, setRows] = createStore<{ tags: string[]; note?: string }[]>([{ tags: [] }, { tags: [] }]);
  const { result } = renderHook(() => useFilter(rows, 'urgent'));
  flush(() => setRows((draft) => void (draft[0]!.note = 'urgent')));
  expect(result.filtered()).toHaveLength(1);
  flush(() => setRows((draft) => void draft[1]!.tags.push('urgent')));
  expect(result.filtered()).toHaveLength(2);
});

test('the rows of a plain signal are scanned once, without proxies', () => {
  const rows = [{ id: 1 }, { id: 2 }];
  const [data] = createSignal(rows);
  const seen: unknown[] = [];
  const { result } = renderHook(() => usePaginatedFilter(data, (row, _, array) => seen.push(row, array)));
  expect(seen.map(types.isProxy)).toEqual([false, false, false, false]);
  expect(seen[1]).toBe(rows);
  expect(result.paginatedResults()[0]).toBe(rows[0]);
});

test('a predicate follows the signals that it reads', () => {
  const [least, setLeast] = createSignal(5);
  const { result } = renderHook(() => useFilter(numbers, (value) => value >= least()));
  flush(() => setLeast(6));
  expect(result.filtered()).toEqual([6]);
});

test('an accessor notifies its readers only of its own value', () => {
  const read = vi.fn();
  const { result } = renderHook(() => {
    const list = usePaginatedFilter(numbers, {}, { pageSize: 2 });
    createMemo(() => read(list.totalPages(), list.filtered()));
    return list;
  });
  flush(result.nextPage);
  expect([result.currentPage(), read.mock.calls.length]).toEqual([2, 1]);
});

test("a setter may be called in a component's body", () => {
  const { result } = renderHook(() => {
    const list = useFilteredState(numbers);
    list.setExpression({ $gt: 5 });
    return list;
  });
  flush();
  expect(result.filtered()).toEqual([6]);
});

test('new defaults reach the hooks, and the subtree stays', () => {
  const [limit, setLimit] = createSignal(1);
  const mounted = vi.fn();
  function List() {
    mounted();
    const { filtered } = useFilter(numbers, {});
    return <p>{filtered().join()}</p>;
  }
  const { container } = render(() => (
    <FilterProvider options={{ limit: limit() }}>
      <List />
    </FilterProvider>
  ));
  flush(() => setLimit(3));
  expect([container.textContent, mounted.mock.calls.length]).toEqual(['1,2,3', 1]);
});

test('a hook works outside a component', () => {
  const [least, setLeast] = createSignal(1);
  const { filtered, isPending } = useDebouncedFilter(numbers, () => ({ $gte: least() }));
  flush(() => setLeast(6));
  expect([filtered(), isPending()]).toEqual([numbers, true]);
  flush(() => vi.advanceTimersByTime(300));
  expect([filtered(), isPending()]).toEqual([[6], false]);
});

test('a predicate without a parameter is reported', () => {
  expect(useFilter(numbers, () => true).error()?.code).toBe('INVALID_EXPRESSION');
});
