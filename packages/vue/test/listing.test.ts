import { useListing } from '@cribble/vue';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApp, effectScope, h, nextTick, reactive, shallowRef, triggerRef, watchSyncEffect } from 'vue';

const fruit = () => [
  { name: 'apple', color: 'red' },
  { name: 'cherry', color: 'red' },
  { name: 'lime', color: 'green' },
];
const config = { facets: { color: {} }, pageSize: 1, delay: 50 };

test('an edit of the state, as v-model makes it, is debounced and goes to page 1', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { state, items, isPending } = useListing(fruit(), { ...config, initialState: { page: 2 } });
  state.value.search = 'lime';
  expect([state.value, items.value[0]!.name, isPending.value]).toEqual([{ search: 'lime' }, 'cherry', true]);
  await vi.advanceTimersByTimeAsync(50);
  expect([items.value[0]!.name, isPending.value]).toEqual(['lime', false]);
});

test('the state can be assigned, and edited at any depth', () => {
  const { state, total, page } = useListing(fruit(), config);
  state.value = { selected: { color: ['green', 'red'] }, page: 2 };
  expect([total.value, page.value.current]).toEqual([3, 2]);
  (state.value.selected!.color as string[]).shift();
  expect([total.value, page.value.current]).toEqual([2, 1]);
  state.value.page = 2;
  expect(page.value.current).toBe(2);
});

test('`selected` can be assigned, which replaces the list of every facet', () => {
  const initialState = { search: 'e', selected: { name: ['lime'] } };
  const { selected, state } = useListing(fruit(), { facets: { color: {}, name: {} }, initialState });
  selected.value = { color: ['red'], name: [] };
  expect(state.value).toEqual({ search: 'e', selected: { color: ['red'] } });
});

test('a state that was read once takes several edits, and a refused one is not asked for again', async () => {
  const onStateChange = vi.fn();
  const held = useListing(fruit(), { ...config, state: {}, onStateChange }).state.value;
  held.search = 'lime';
  await Promise.resolve();
  held.orderBy = 'name';
  expect(onStateChange.mock.calls).toEqual([[{ search: 'lime' }], [{ orderBy: 'name' }]]);
});

test('triggerRef shows edits of shallow rows', async () => {
  const rows = shallowRef(fruit());
  const { facets, items } = useListing(rows, config);
  const container = document.createElement('div');
  createApp(() => h('p', `${items.value[0]!.name} ${facets.value.color[0]!.count}`)).mount(container);
  rows.value[0]!.name = 'plum';
  rows.value[2]!.color = 'red';
  triggerRef(rows);
  await nextTick();
  expect(container.textContent).toBe('plum 3');
});

test('outside a component, syncUrl applies at once and ends with the scope', async () => {
  history.replaceState(null, '', '/?color=green');
  onTestFinished(() => history.replaceState(null, '', '/'));
  const scope = effectScope();
  const totals: number[] = [];
  const { toggle } = scope.run(() => {
    const list = useListing(reactive(fruit()), { ...config, syncUrl: true });
    watchSyncEffect(() => totals.push(list.total.value));
    return list;
  })!;
  expect(totals).toEqual([1]);
  scope.stop();
  toggle('color', 'red');
  await nextTick();
  expect(location.search).toBe('?color=green');
});

test('with a key, a row edited in place shows after triggerRef, before and after a new array', () => {
  const rows = shallowRef(fruit());
  const { total } = useListing(rows, { key: 'name', where: { color: 'red' } });
  const totals = [total.value];
  rows.value[0]!.color = 'green';
  triggerRef(rows);
  totals.push(total.value);
  rows.value = [...rows.value, { name: 'plum', color: 'red' }];
  totals.push(total.value);
  rows.value[2]!.color = 'red';
  triggerRef(rows);
  expect([...totals, total.value]).toEqual([2, 1, 2, 3]);
});

test('with a key, a shallow ref has only its new rows read', () => {
  const get = vi.fn(() => 'red');
  const rows = shallowRef(fruit().map((item) => Object.defineProperty(item, 'color', { get })));
  const { total } = useListing(rows, { key: 'name', where: { color: 'red' } });
  expect(total.value).toBe(3);
  get.mockClear();
  rows.value = [...rows.value, { name: 'plum', color: 'red' }];
  expect([total.value, get.mock.calls.length]).toEqual([4, 0]);
});

test('with a key, a shallow ref of reactive rows shows their edits after a new array', () => {
  const rows = shallowRef(fruit().map((item) => reactive(item)));
  const { total } = useListing(rows, { key: 'name', where: { color: 'red' } });
  const totals = [total.value];
  rows.value = [...rows.value, reactive({ name: 'plum', color: 'red' })];
  totals.push(total.value);
  for (const place of [0, 3]) {
    rows.value[place]!.color = 'green';
    totals.push(total.value);
  }
  expect(totals).toEqual([2, 3, 2, 1]);
});

test('with a key, triggerRef counts even if a new array follows it in the same event', () => {
  const rows = shallowRef(fruit());
  const { total } = useListing(rows, { key: 'name', where: { color: 'red' } });
  expect(total.value).toBe(2);
  rows.value[2]!.color = 'red';
  triggerRef(rows);
  rows.value = [...rows.value, { name: 'plum', color: 'red' }];
  expect(total.value).toBe(4);
});
