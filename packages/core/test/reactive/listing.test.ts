import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createListing } from '../../src/listing/index.ts';
import { createListingModel, type RenderQueue } from '../../src/reactive/index.ts';
import { config, mount, rows, type Config, type Row } from './listing-harness.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe('the state', () => {
  test('typed text waits with the old page, and any other change takes it along at once', async () => {
    const view = mount(() => ({ initialState: { page: 3 } }));
    view.act((listing) => listing.setSearch('1'));
    expect(view.now).toMatchObject({ state: { search: '1' }, isPending: true, total: 60, page: { current: 3 } });
    await view.wait(300);
    expect(view.now).toMatchObject({ isPending: false, total: 15, page: { current: 1 } });
    view.act((listing) => listing.setSearch('11'));
    view.act((listing) => listing.toggle('kind', 'odd'));
    expect(view.now).toMatchObject({ isPending: false, total: 1 });
  });

  test('undoing every change gives the empty state, and reset does not wait', async () => {
    const view = mount();
    view.act(({ toggle, setRange, setOrderBy, goToPage }) => {
      for (const on of [true, false]) {
        toggle('kind', 'odd');
        setRange('id', { from: on ? 0 : NaN });
        setOrderBy(on ? '-id' : undefined);
        goToPage(on ? 2 : NaN);
      }
    });
    expect(view.now.state).toEqual({});
    view.act((listing) => listing.setSearch('11'));
    await view.wait(300);
    view.act((listing) => listing.reset());
    expect(view.now).toMatchObject({ isPending: false, total: 60 });
  });

  test('setState keeps only a page that it names anew', () => {
    const view = mount(() => ({ initialState: { page: 3 } }));
    view.act((listing) => listing.setState((state) => ({ ...state, orderBy: 'name', page: 2 })));
    expect(view.now.page.current).toBe(2);
    view.act((listing) => listing.setState((state) => ({ ...state, orderBy: 'id' })));
    expect(view.now.state).toEqual({ orderBy: 'id' });
  });

  test('a page may be text, as a form control gives it', () => {
    const view = mount();
    view.act((listing) => listing.goToPage('3' as never));
    expect(view.now.state).toEqual({ page: 3 });
  });

  test('actions add up within an event, but not on a change that the app refused', () => {
    const onStateChange = vi.fn();
    const view = mount(() => ({ state: {}, onStateChange }));
    view.act(({ toggle }) => ['odd', 'even'].forEach((kind) => toggle('kind', kind)));
    expect(onStateChange).toHaveBeenLastCalledWith({ selected: { kind: ['odd', 'even'] } });
    view.act((listing) => listing.goToPage(2));
    expect(onStateChange).toHaveBeenLastCalledWith({ page: 2 });
    expect(view.now.state).toEqual({});
  });

  test('a changed condition in the config goes back to page 1, and the app is notified once', () => {
    const onStateChange = vi.fn();
    let kind = 'odd';
    const view = mount(() => ({ where: { kind }, initialState: { page: 2 }, onStateChange }));
    kind = 'even';
    view.act();
    view.act();
    expect(onStateChange.mock.calls).toEqual([[{}]]);
    view.act((listing) => listing.goToPage(2));
    expect(view.now.page.current).toBe(2);
  });

  test('a change from a transition that commits after a later one does not undo it', () => {
    let queue: RenderQueue = [];
    const model = createListingModel<Row, 'kind', 'id'>((change) => void (queue = change(queue)));
    const first = model.read(queue, rows, config);
    first.commit();
    first.result.toggle('kind', 'odd');
    first.result.setOrderBy('-id');
    model.read(queue.slice(1), rows, config).commit();
    expect(model.read(queue, rows, config).result.state).toEqual({ selected: { kind: ['odd'] }, orderBy: '-id' });
  });

  test('after a bad state the last good one runs on new rows', () => {
    let data = rows;
    const view = mount(
      () => ({ initialState: { selected: { kind: ['odd'] } } }),
      () => data,
    );
    view.act((listing) => listing.setState({ where: { name: { $regex: '(' } } }));
    data = rows.slice(0, 4);
    view.act();
    expect(view.now).toMatchObject({ total: 2, error: { code: 'INVALID_OPERAND' } });
  });

  test('a bad config gives an error and a result with its keys', () => {
    const { now } = mount(() => ({ pageSize: -1 }));
    expect(now).toMatchObject({
      error: { path: 'pageSize' },
      facets: { kind: [] },
      ranges: { id: { total: { count: 0 } } },
    });
  });

  test('a new array of the same rows reads no row again', () => {
    const read = vi.fn(() => 'odd');
    const row = Object.defineProperty({ ...rows[0]! }, 'kind', { get: read });
    const view = mount(undefined, () => [row]);
    const { items, facets } = view.now;
    read.mockClear();
    view.act();
    expect(read).not.toHaveBeenCalled();
    expect(view.now.items).toBe(items);
    expect(view.now.facets).toBe(facets);
  });
});

describe('a source', () => {
  const result = createListing(rows, config).query();
  const mountOn = (source: () => unknown, extra?: () => Config) => mount(extra, () => () => source() as never);

  test('is asked again for a new key, and not for a new function or config', async () => {
    const source = vi.fn(async () => result);
    let sourceKey = 'a';
    const view = mountOn(source, () => ({ sourceKey: [sourceKey], now: Math.random(), state: { where: () => true } }));
    await view.wait();
    await view.wait();
    expect(source).toHaveBeenCalledTimes(1);
    sourceKey = 'b';
    view.act();
    await view.wait();
    expect(source).toHaveBeenCalledTimes(2);
  });

  test('is asked once where the component mounts twice', async () => {
    const source = vi.fn(async () => result);
    const view = mountOn(source);
    view.stop();
    view.act();
    await view.wait();
    expect(source).toHaveBeenCalledTimes(1);
    expect(view.now).toMatchObject({ total: 60, isPending: false });
  });

  test.each([
    null,
    'html',
    {},
    { ...result, page: {} },
    { ...result, facets: { kind: null } },
    { ...result, facets: { kind: undefined } },
    { ...result, ranges: { id: {} } },
  ])('that answers with garbage (%#) leaves the last result, until a refresh', async (garbage) => {
    const source = vi.fn().mockResolvedValueOnce(garbage).mockResolvedValue(result);
    const view = mountOn(source, () => ({ initialResult: result }));
    view.act((listing) => listing.goToPage(2));
    await view.wait();
    expect(view.now).toMatchObject({ total: 60, isPending: false, error: { code: 'INVALID_DATA' } });
    view.act((listing) => listing.refresh());
    await view.wait();
    expect(view.now).toMatchObject({ isPending: false, error: null });
  });

  test('whose result is invalid is told which part is', async () => {
    const view = mountOn(async () => ({ ...result, page: { current: 1, last: 0 } }));
    await view.wait();
    expect(view.now.error?.message).toBe(
      "A source must answer with a listing's result: result.page.last needs a whole number from 1 to Infinity, not 0.",
    );
  });

  test('that rejects with something else than an error gives an error', async () => {
    const view = mountOn(() => Promise.reject('offline'));
    await view.wait();
    expect(view.now.error).toEqual(new Error('offline', { cause: 'offline' }));
    expect(view.now.facets).toEqual({ kind: [] });
  });
});
