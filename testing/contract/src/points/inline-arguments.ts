import { expect, test } from 'vitest';
import { DELAY, delayedHooks, hooks, immediate, type Harness } from '../harness.ts';
import { createProbe, row, rows } from '../rows.ts';

export function inlineArguments({ mount, advance, timers }: Harness): void {
  test.each(hooks)('%s does not scan again for an equal expression and options', async (hook) => {
    const probe = createProbe();
    const subject = await mount(hook, {
      state: { data: rows(4) },
      expression: () => ({ id: probe.test, name: /^row/i, $or: [{ even: true }, { id: { $in: [1] } }] }),
      options: () => ({ orderBy: [{ field: 'id', direction: 'desc' }], now: new Date(0) }),
    });
    const [reads, { filtered }] = [probe.reads, subject.result];
    await subject.rerender();
    await subject.rerender();
    expect(subject.shown).toEqual([4, 2, 1]);
    expect(probe.reads).toBe(reads);
    expect(subject.result.filtered).toBe(filtered);
    expect(subject.result.isPending).toBeFalsy();
  });

  test.each(hooks)('%s keeps the array while it holds the same rows', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), more: false, from: 3, options: immediate(hook) },
      // Built from the state's own rows: Svelte gives a plain row a new proxy each time that it is assigned.
      data: ({ data, more }) => (more ? [...data, row(5)] : data),
      expression: ({ from }) => ({ even: true, id: { $gte: from } }),
    });
    const { filtered } = subject.result;
    await subject.set({ from: 4 });
    await subject.set({ more: true });
    expect(subject.result.filtered).toBe(filtered);
    await subject.set({ from: 1 });
    expect(subject.shown).toEqual([2, 4]);
  });

  test('the order of keys is no change', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: {
        data: rows(6),
        expression: { even: true, id: { $gt: 0, $lt: 9 } },
        options: { pageSize: 1, initialPage: 2 },
      },
    });
    await subject.set({ expression: { id: { $lt: 9, $gt: 0 }, even: true } });
    expect(subject.shown).toEqual([4]);
  });

  test.each(delayedHooks)('%s does not restart the wait', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), even: true },
      expression: ({ even }) => ({ even }),
      options: () => ({ delay: DELAY }),
    });
    await subject.set({ even: false });
    await advance(DELAY - 1);
    await subject.rerender();
    await advance(1);
    expect(subject.shown).toEqual([1, 3]);
    expect(timers().started).toBe(1);
  });

  test('the page and its array stay, also with data built inline', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(6), tick: 0 },
      data: ({ data, tick }) => {
        // Read so that a framework that tracks reads makes a new copy too.
        void tick;
        return [...data];
      },
      expression: () => ({ id: { $gt: 0 } }),
      options: () => ({ pageSize: 2, orderBy: ['id'] }),
    });
    await subject.call(({ nextPage }) => nextPage());
    const { paginatedResults } = subject.result;
    await subject.rerender();
    expect(subject.shown).toEqual([3, 4]);
    expect(subject.result.paginatedResults).toBe(paginatedResults);
  });
}
