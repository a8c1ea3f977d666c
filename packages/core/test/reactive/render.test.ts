import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  createDebouncedModel,
  createFilterModel,
  createPaginatedModel,
  type RenderQueue,
  type UpdateQueue,
} from '../../src/reactive/index.ts';

const numbers = Array.from({ length: 30 }, (_, index) => index + 1);
let queue: RenderQueue;
const update: UpdateQueue = (change) => void (queue = change(queue));

beforeEach(() => {
  queue = [];
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

test('a render that is thrown away leaves no last good expression', () => {
  const model = createFilterModel<number>();
  model.read(queue, numbers, { $lt: 3 }, {}).commit();
  model.read(queue, numbers, { $lt: 5 }, {});
  expect(model.read(queue, numbers, { $regex: '(' } as never, {}).result.filtered).toEqual([1, 2]);
});

test('a render that is thrown away resets no page and loses no command', () => {
  const model = createPaginatedModel<number>(update);
  const first = model.read(queue, numbers, {}, { initialPage: 2 });
  first.commit();
  first.result.nextPage();
  model.read(queue, numbers, { $gt: 25 }, {});
  expect(model.read(queue, numbers, {}, {}).result.currentPage).toBe(3);
});

test('a render that is thrown away starts no timer', () => {
  const model = createDebouncedModel<number>(update);
  model.read(queue, numbers, {}, {}).commit();
  expect(model.read(queue, numbers, 5, {}).result.isPending).toBe(true);
  expect(vi.getTimerCount()).toBe(0);
});

test('a render that is repeated scans once', () => {
  const model = createFilterModel<number>();
  const predicate = vi.fn(() => true);
  model.read(queue, numbers, predicate, {});
  model.read(queue, numbers, predicate, {});
  expect(predicate).toHaveBeenCalledTimes(numbers.length);
});

test('an expiry that arrives after a newer change does not end its wait', () => {
  const model = createDebouncedModel<number>(update);
  model.read(queue, numbers, 1, {}).commit();
  model.read(queue, numbers, 2, {}).commit();
  const newer = model.read(queue, numbers, 3, {});
  vi.advanceTimersByTime(300);
  newer.commit();
  expect(model.read(queue, numbers, 3, {}).result).toMatchObject({ filtered: [1], isPending: true });
  model.stop?.();
});

test('nesting is limited exactly as in `filter`', () => {
  const nested = (depth: number): object => (depth ? { $and: [nested(depth - 1)] } : { $lt: 2 });
  const read = (depth: number) => createFilterModel<number>().read(queue, numbers, nested(depth), {}).result;
  expect(read(64).filtered).toEqual([1]);
  expect(read(65).error?.code).toBe('LIMIT_EXCEEDED');
  expect(read(200).error?.message).toBe('More than 64 levels. Flatten it or end its cycle.');
});

test('a page and a page size may be text, as a form control gives them', () => {
  const model = createPaginatedModel<number>(update);
  const { result, commit } = model.read(queue, numbers, {}, {});
  commit();
  result.setPageSize('2' as never);
  result.goToPage('3' as never);
  expect(model.read(queue, numbers, {}, {}).result.paginatedResults).toEqual([5, 6]);
});

test('the queue does not grow', () => {
  const model = createPaginatedModel<number>(update);
  for (let turn = 0; turn < 50; turn++) {
    const { result, commit } = model.read(queue, numbers, {}, {});
    commit();
    result.nextPage();
  }
  expect(queue).toHaveLength(1);
});

test("an error in the caller's predicate is thrown on", () => {
  const fail = () => {
    throw new RangeError('mine');
  };
  expect(() => createFilterModel<number>().read(queue, numbers, fail, {})).toThrow(RangeError);
});
