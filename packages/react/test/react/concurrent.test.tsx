import type { Expression } from '@cribble/core';
import { createListing, type ListingState } from '@cribble/core/listing';
import { cleanup, render } from '@testing-library/react';
import { useEffect, useLayoutEffect } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useDebouncedFilter, useFilter, useFilteredState, useListing, usePaginatedFilter } from '../../src/index.ts';
import { inEvent, mountSuspending } from './suspending.tsx';

const numbers = [1, 2, 3, 4, 5, 6];
const rows = numbers.map((id) => ({ id, name: `row ${id}`, kind: id % 2 ? 'odd' : 'even' }));
type Row = (typeof rows)[number];

const config = { searchFields: ['name'], facets: { kind: {} }, pageSize: 2, delay: 100 } as const;
const ids = ({ items }: { items: Row[] }) => items.map(({ id }) => id);
const pass = (milliseconds: number) => inEvent(() => {}, milliseconds);

/** A source that answers from these rows after 50 milliseconds. */
function createSource(data = rows) {
  return vi.fn(async (state: ListingState) => {
    await new Promise((resolve) => setTimeout(resolve, 50));
    return createListing(data, config).query(state as ListingState<Row, 'kind'>);
  });
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  history.replaceState(null, '', '/');
});

describe('a transition that suspends', () => {
  test('starts the delay of an expression only when it commits', async () => {
    const view = await mountSuspending((from) => useDebouncedFilter(numbers, { $gte: from }, { delay: 100 }), 1);
    await view.suspend(() => view.setProps(6));
    expect([view.rendered.isPending, view.committed.isPending]).toEqual([true, false]);
    await pass(1000);
    await view.finish();
    await pass(99);
    expect(view.committed).toMatchObject({ filtered: numbers, isPending: true });
    await pass(1);
    expect(view.committed).toMatchObject({ filtered: [6], isPending: false });
  });

  test('keeps its calls in order with those that are made meanwhile, and applies each once', async () => {
    const view = await mountSuspending(() => useFilteredState(numbers), null);
    await view.suspend(() => view.committed.setData((data) => [...data, 7]));
    await inEvent(() => view.committed.setExpression({ $gt: 5 }));
    expect(view.committed.filtered).toEqual([6]);
    await view.finish();
    expect(view.committed.filtered).toEqual([6, 7]);
  });

  test('neither asks the source nor writes the address until it commits', async () => {
    const source = createSource();
    const view = await mountSuspending(() => useListing(source, { ...config, syncUrl: true }), null);
    await pass(50);
    source.mockClear();
    await view.suspend(() => view.committed.toggle('kind', 'even'));
    expect(view.rendered.state).toEqual({ selected: { kind: ['even'] } });
    expect(view.committed).toMatchObject({ state: {}, isPending: false });
    expect([source.mock.calls, location.search]).toEqual([[], '']);
    await view.finish();
    await pass(50);
    expect([ids(view.committed), source.mock.calls.length, location.search]).toEqual([[2, 4], 1, '?kind=even']);
  });

  test('lets typing go on over the rows that are on screen', async () => {
    const view = await mountSuspending((data) => useListing(data, config), rows);
    await view.suspend(() => view.setProps(rows.slice(0, 2)));
    await inEvent(() => view.committed.setSearch('5'), 99);
    expect([ids(view.committed), view.committed.isPending]).toEqual([[1, 2], true]);
    await pass(1);
    expect([ids(view.committed), view.committed.isPending]).toEqual([[5], false]);
    await view.finish();
    expect(view.committed).toMatchObject({ items: [], state: { search: '5' }, isPending: false });
  });

  test('leaves the requests to the source that is on screen', async () => {
    const [first, second] = [createSource(), createSource([])];
    const view = await mountSuspending(({ source }) => useListing(source, config), { source: first });
    await view.suspend(() => view.setProps({ source: second }));
    await inEvent(() => view.committed.goToPage(2), 50);
    expect([ids(view.committed), view.committed.isPending]).toEqual([[3, 4], false]);
    expect(second).not.toHaveBeenCalled();
  });

  test('does not undo a later change of the state', async () => {
    const view = await mountSuspending(() => useListing(rows, config), null);
    await view.suspend(() => view.committed.toggle('kind', 'even'));
    await inEvent(() => view.committed.setOrderBy('-id'));
    await view.finish();
    expect(view.committed.state).toEqual({ selected: { kind: ['even'] }, orderBy: '-id' });
    expect(ids(view.committed)).toEqual([6, 4]);
  });
});

test.each([
  ['effect', useEffect],
  ['layout effect', useLayoutEffect],
])("a child's %s builds on the render that it belongs to", async (_, useChildEffect) => {
  function Child({ orderBy, goToPage }: { orderBy: string; goToPage: (page: number) => void }) {
    useChildEffect(() => goToPage(2), [orderBy, goToPage]);
    return null;
  }
  function List({ orderBy, onStateChange }: { orderBy: 'id' | '-id'; onStateChange: () => void }) {
    const { goToPage } = useListing(rows, { ...config, state: { orderBy }, onStateChange });
    return <Child orderBy={orderBy} goToPage={goToPage} />;
  }
  const [first, second] = [vi.fn(), vi.fn()];
  const { rerender } = render(<List orderBy="id" onStateChange={first} />);
  await inEvent(() => rerender(<List orderBy="-id" onStateChange={second} />));
  expect(first.mock.calls).toEqual([[{ orderBy: 'id', page: 2 }]]);
  expect(second.mock.calls).toEqual([[{ orderBy: '-id', page: 2 }]]);
});

describe('a render that is thrown away', () => {
  test('leaves no last good expression', async () => {
    const view = await mountSuspending((expression: Expression<number>) => useFilter(numbers, expression), { $lt: 3 });
    await view.suspend(() => view.setProps({ $lt: 5 }));
    expect(view.rendered.filtered).toEqual([1, 2, 3, 4]);
    await view.discard({ $regex: '(' } as never);
    expect(view.committed).toMatchObject({ filtered: [1, 2], error: { name: 'FilterError' } });
  });

  test('keeps the page, and the identity of its rows', async () => {
    const options = { pageSize: 2, initialPage: 2 };
    const view = await mountSuspending((from) => usePaginatedFilter(numbers, { $gte: from }, options), 1);
    const { paginatedResults } = view.committed;
    await view.suspend(() => view.setProps(2));
    expect(view.rendered.currentPage).toBe(1);
    await view.discard();
    expect(view.committed.currentPage).toBe(2);
    expect(view.committed.paginatedResults).toBe(paginatedResults);
  });

  test("keeps a listing's page and result, and tells the app of nothing", async () => {
    const onStateChange = vi.fn();
    const view = await mountSuspending(
      (from) =>
        useListing(rows, { ...config, where: { id: { $gte: from } }, initialState: { page: 2 }, onStateChange }),
      1,
    );
    const { items } = view.committed;
    await view.suspend(() => view.setProps(2));
    expect(view.rendered.state).toEqual({});
    await view.discard();
    expect([view.committed.state, onStateChange.mock.calls]).toEqual([{ page: 2 }, []]);
    expect(view.committed.items).toBe(items);
  });

  test('leaves no controlled state for a later change to build on', async () => {
    const onStateChange = vi.fn();
    const useSubject = (state: ListingState<Row, 'kind'>) => useListing(rows, { ...config, state, onStateChange });
    const view = await mountSuspending(useSubject, {});
    await view.suspend(() => view.setProps({ selected: { kind: ['odd'] } }));
    await inEvent(() => view.committed.toggle('kind', 'even'));
    await view.discard();
    await inEvent(() => view.committed.goToPage(2));
    expect(onStateChange.mock.calls).toEqual([[{ selected: { kind: ['even'] } }], [{ page: 2 }]]);
  });

  test('neither aborts the running request nor starts another', async () => {
    const source = createSource();
    const view = await mountSuspending((sourceKey) => useListing(source, { ...config, sourceKey }), 'a');
    await view.suspend(() => view.setProps('b'));
    await view.discard();
    await pass(50);
    expect([ids(view.committed), view.committed.isPending, source.mock.calls.length]).toEqual([[1, 2], false, 1]);
  });

  test('before the first commit neither asks the source nor reads the address', async () => {
    history.replaceState(null, '', '/?page=2');
    const [source, onStateChange] = [createSource(), vi.fn()];
    const useSubject = () => useListing(source, { ...config, syncUrl: true, onStateChange });
    const view = await mountSuspending(useSubject, null, { suspendsAtFirst: true });
    expect([view.rendered.state, source.mock.calls, onStateChange.mock.calls]).toEqual([{}, [], []]);
    await view.finish();
    await pass(50);
    expect([ids(view.committed), source.mock.lastCall![0]]).toEqual([[3, 4], { page: 2 }]);
  });
});
