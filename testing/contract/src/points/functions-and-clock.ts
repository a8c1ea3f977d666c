import { expect, test, vi } from 'vitest';
import { DELAY, delayedHooks, type Harness, type Script } from '../harness.ts';
import { range, row, rows, type Row } from '../rows.ts';

const DAY = 86_400_000;

interface Threshold {
  data: Row[];
  from: number;
  options: object;
}

/** A predicate that is new whenever the expression is built. */
function inlinePredicate(count: number, options: object): Script<Threshold> {
  return {
    state: { data: rows(count), from: 1, options },
    expression: ({ from }) => ({ id: (id: number) => id >= from }),
  };
}

export function functionsAndClock({ mount, advance }: Harness): void {
  test.each(delayedHooks)('%s debounces an inline predicate, and comes to rest', async (hook) => {
    const subject = await mount(hook, inlinePredicate(4, { delay: DELAY }));
    expect(subject.result.isPending).toBe(false);
    for (const from of [3, 4]) {
      await subject.set({ from });
      await advance(DELAY - 1);
      expect(subject.result.isPending).toBe(true);
      expect(subject.shown).not.toEqual(range(from, 4));
      await advance(1);
      expect([subject.shown, subject.result.isPending]).toEqual([range(from, 4), false]);
    }
    const { length } = subject.renders;
    await advance(10 * DELAY);
    expect(subject.renders).toHaveLength(length);
  });

  test.each([
    ['flush', [4]],
    ['cancel', [1, 2, 3, 4]],
  ] as const)('%s ends the wait of an inline predicate', async (action, shown) => {
    const subject = await mount('useDebouncedFilter', inlinePredicate(4, { delay: DELAY }));
    await subject.set({ from: 4 });
    await subject.call((result) => result[action]());
    expect(subject.result.isPending).toBe(false);
    await advance(DELAY);
    expect(subject.shown).toEqual(shown);
  });

  test.each([0, DELAY])('a new predicate resets the page only if it selects other rows (delay %d)', async (delay) => {
    const subject = await mount('usePaginatedFilter', inlinePredicate(35, { delay }));
    const pageAfter = async (change: Promise<void>): Promise<number> => {
      await change;
      await advance(DELAY);
      return subject.result.currentPage;
    };
    expect(await pageAfter(subject.call(({ nextPage }) => nextPage()))).toBe(2);
    expect(await pageAfter(subject.rerender())).toBe(2);
    expect(await pageAfter(subject.set({ data: rows(40) }))).toBe(2);
    expect(await pageAfter(subject.set({ from: 0 }))).toBe(2);
    expect(await pageAfter(subject.set({ from: 2 }))).toBe(1);
  });

  test('a copy of the data is the same data to a new predicate', async () => {
    const subject = await mount('usePaginatedFilter', {
      ...inlinePredicate(35, { initialPage: 2 }),
      data: ({ data, from }) => {
        // Read so that a framework that tracks reads makes a new copy too.
        void from;
        return [...data];
      },
    });
    await subject.set({ from: 2 });
    expect(subject.shown).toEqual(range(2, 11));
  });

  test('a new function in the options causes a scan', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(35), expression: { id: 0 }, step: 1 },
      options: ({ step }) => ({ initialPage: 2, customComparator: (id: unknown) => Number(id) % step === 0 }),
    });
    await subject.rerender();
    expect(subject.shown).toEqual(range(11, 20));
    await subject.set({ step: 2 });
    expect(subject.shown.slice(0, 3)).toEqual([2, 4, 6]);
  });

  const daily = (): object[] => range(1, 5).map((id) => ({ ...row(id), at: new Date(id * DAY).toISOString() }));
  const lastDay = (): object => ({ at: { $recent: { days: 1 } } });

  test('the clock is read at each scan, and only then', async () => {
    vi.setSystemTime(2 * DAY);
    const subject = await mount('useFilter', { state: { data: daily() }, expression: lastDay });
    vi.setSystemTime(4 * DAY);
    await subject.rerender();
    expect(subject.shown).toEqual([1, 2]);
    await subject.set({ data: daily() });
    expect(subject.shown).toEqual([3, 4]);
  });

  test('a changing `now` refreshes the rows at once, and keeps the page', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: { data: daily(), now: 2 * DAY },
      expression: lastDay,
      options: ({ now }) => ({ now, delay: DELAY, pageSize: 1, initialPage: 2 }),
    });
    expect(subject.shown).toEqual([2]);
    await subject.set({ now: 4 * DAY });
    expect(subject.shown).toEqual([4]);
  });
}
