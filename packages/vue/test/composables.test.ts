import {
  provideFilterOptions,
  useDebouncedFilter,
  useFilter,
  useFilteredState,
  usePaginatedFilter,
} from '@cribble/vue';
import { cleanup, fireEvent, render } from '@testing-library/vue';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { computed, effectScope, h, isProxy, nextTick, reactive, ref, shallowRef, triggerRef, watchEffect } from 'vue';

const rows = (length: number) => Array.from({ length }, (_, index) => ({ id: index + 1, name: `row ${index + 1}` }));
const ids = (list: { value: { id: number }[] }) => list.value.map(({ id }) => id);
type Row = ReturnType<typeof rows>[number];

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

test('values, refs, computeds and reactive objects are followed outside a component, without a tick', () => {
  const [data, from, options] = [ref(rows(3)), ref(2), reactive({ limit: 5 })];
  const expression = computed(() => ({ id: { $gte: from.value } }));
  const { filtered } = useFilter(data, expression, options);
  expect(ids(filtered)).toEqual([2, 3]);
  data.value.push({ id: 4, name: '' });
  from.value = 3;
  expect(ids(filtered)).toEqual([3, 4]);
  options.limit = 1;
  expect(ids(filtered)).toEqual([3]);
});

test('a predicate is no getter, and the refs that it reads are tracked', () => {
  const from = ref(3);
  const { filtered } = useFilter(rows(3), (row) => row.id >= from.value);
  expect(ids(filtered)).toEqual([3]);
  from.value = 2;
  expect(ids(filtered)).toEqual([2, 3]);
  expect(useFilter(rows(3), () => true).error.value?.code).toBe('INVALID_EXPRESSION');
});

test.each(['filter', 'state'])('a shallowRef is scanned without proxies (%s)', (kind) => {
  const data = shallowRef(rows(2));
  const seen: boolean[] = [];
  const keep = (row: Row) => seen.push(isProxy(row)) > 0;
  const { filtered } = kind === 'state' ? useFilteredState(data, keep) : useFilter(data, keep);
  expect(filtered.value[0]).toBe(data.value[0]);
  expect(seen).toEqual([false, false]);
});

test('triggerRef redraws an edited row that still matches', async () => {
  const data = shallowRef(rows(1));
  const { container } = render({
    setup() {
      const { paginatedResults } = usePaginatedFilter(data, {});
      return () => paginatedResults.value[0]!.name;
    },
  });
  data.value[0]!.name = 'edited';
  triggerRef(data);
  await nextTick();
  expect(container.textContent).toBe('edited');
});

test('v-model turns the page and changes its size', async () => {
  const screen = render({
    setup: () => usePaginatedFilter(rows(9), {}, { pageSize: 2 }),
    template: `<input aria-label="page" v-model.number="currentPage"><input aria-label="size" v-model.number="pageSize">
      <output>{{ paginatedResults.map((row) => row.id).join() }}</output>`,
  });
  await fireEvent.update(screen.getByLabelText('page'), '3');
  expect(screen.getByRole('status').textContent).toBe('5,6');
  await fireEvent.update(screen.getByLabelText('size'), '4');
  expect(screen.getByRole('status').textContent).toBe('5,6,7,8');
  expect(screen.getByLabelText<HTMLInputElement>('page').value).toBe('2');
});

test('v-model edits a field of the held expression, and reset undoes that', async () => {
  const initial = { name: { $contains: '' } };
  const screen = render({
    setup: () => useFilteredState(rows(3), initial),
    template: `<input v-model="expression.name.$contains"><button @click="reset">{{ filtered.length }}</button>`,
  });
  await fireEvent.update(screen.getByRole('textbox'), '2');
  expect([screen.getByRole('button').textContent, initial.name.$contains]).toEqual(['1', '']);
  await fireEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button').textContent).toBe('3');
});

test('held data behaves as a ref does, unless it came as a shallowRef', () => {
  const { data, expression, filtered } = useFilteredState<Row>();
  data.value.push(...rows(2));
  expect(ids(filtered)).toEqual([1, 2]);
  data.value = rows(3);
  expression.value = { id: { $gt: 2 } };
  expect(ids(filtered)).toEqual([3]);
  data.value[0]!.id = 7;
  expect(ids(filtered)).toEqual([7, 3]);

  const shallow = useFilteredState(shallowRef(rows(1)));
  shallow.data.value = rows(2);
  expect(shallow.filtered.value.map(isProxy)).toEqual([false, false]);
});

test('an effect that calls an action does not come to depend on the page', async () => {
  const { currentPage, goToPage, nextPage } = usePaginatedFilter(rows(50), {});
  watchEffect(() => goToPage(2));
  nextPage();
  await nextTick();
  expect(currentPage.value).toBe(3);
});

test('debouncing works outside a component, and ends with its effect scope', async () => {
  const [text, scope] = [ref('1'), effectScope()];
  const { filtered, isPending } = scope.run(() => useDebouncedFilter(rows(3), text))!;
  text.value = 'row 2';
  await nextTick();
  expect(isPending.value).toBe(true);
  vi.advanceTimersByTime(300);
  expect(ids(filtered)).toEqual([2]);
  text.value = 'row 3';
  await nextTick();
  expect(vi.getTimerCount()).toBe(1);
  scope.stop();
  expect(vi.getTimerCount()).toBe(0);
});

test('provided options may change', async () => {
  const limit = ref(1);
  const child = { setup: () => useFilter(rows(3), {}), template: '{{ filtered.length }}' };
  const { container } = render({
    setup() {
      provideFilterOptions(() => ({ limit: limit.value }));
      return () => h(child);
    },
  });
  limit.value = 2;
  await nextTick();
  expect(container.textContent).toBe('2');
});

test('what a predicate reads applies without a wait, and keeps the page', () => {
  const from = ref(1);
  const list = usePaginatedFilter(rows(30), (row) => row.id >= from.value, { delay: 100, initialPage: 2 });
  expect(ids(list.paginatedResults)[0]).toBe(11);
  from.value = 2;
  expect([ids(list.paginatedResults)[0], list.currentPage.value, list.isPending.value]).toEqual([12, 2, false]);
});
