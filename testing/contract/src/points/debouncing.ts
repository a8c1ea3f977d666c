import { describe, expect, test } from 'vitest';
import { DELAY, delayedHooks, type FilterHook, type Harness, type Subject } from '../harness.ts';
import { createProbe, rows, type Row } from '../rows.ts';

interface Typing {
  data: Row[];
  expression: { id: { $gte: number } };
  options: object;
}

const from = (id: number): Pick<Typing, 'expression'> => ({ expression: { id: { $gte: id } } });

export function debouncing({ mount, advance, timers, tracksEdits }: Harness): void {
  const start = (hook: FilterHook, options: object = { delay: DELAY }): Promise<Subject<Typing>> =>
    mount<Typing>(hook, { state: { data: rows(4), ...from(1), options } });
  const seen = ({ shown, result }: Subject<Typing>): unknown[] => [shown, result.isPending];

  describe.each(delayedHooks)('%s', (hook) => {
    test('applies the last of several changes, a full delay after it', async () => {
      const subject = await start(hook);
      await subject.set(from(2));
      await advance(DELAY - 1);
      await subject.set(from(3));
      await advance(DELAY - 1);
      expect(seen(subject)).toEqual([[1, 2, 3, 4], true]);
      await advance(1);
      expect(seen(subject)).toEqual([[3, 4], false]);
    });

    test('scans nothing while it waits', async () => {
      const probe = createProbe();
      const subject = await mount(hook, {
        state: { data: rows(4), id: 1, options: { delay: DELAY } },
        expression: ({ id }) => ({ id: { $gte: id }, name: probe.test }),
      });
      const { reads } = probe;
      await subject.set({ id: 2 });
      await subject.set({ id: 3 });
      expect(probe.reads).toBe(reads);
    });

    test('shows new data and options at once, and keeps waiting', async () => {
      const subject = await start(hook);
      await subject.set(from(3));
      await advance(DELAY - 1);
      await subject.set({ data: rows(5), options: { delay: DELAY, orderBy: '-id' } });
      expect(seen(subject)).toEqual([[5, 4, 3, 2, 1], true]);
      await advance(1);
      expect(seen(subject)).toEqual([[5, 4, 3], false]);
    });

    test('stops waiting when the change is undone', async () => {
      const subject = await start(hook);
      await subject.set(from(3));
      await subject.set(from(1));
      expect(seen(subject)).toEqual([[1, 2, 3, 4], false]);
      expect(timers().uncleared).toBe(0);
    });

    test('follows a new delay', async () => {
      const subject = await start(hook, { delay: 10_000 });
      await subject.set(from(3));
      await subject.set({ options: { delay: DELAY } });
      await advance(DELAY);
      expect(seen(subject)).toEqual([[3, 4], false]);
    });

    test('clears the timer on unmount', async () => {
      const subject = await start(hook);
      await subject.set(from(3));
      expect(timers()).toEqual({ started: 1, uncleared: 1 });
      await subject.unmount();
      expect(timers().uncleared).toBe(0);
    });

    if (!tracksEdits) return;

    test('delays an edit of the expression, but not of a row', async () => {
      const subject = await start(hook);
      await subject.edit(({ expression }) => (expression.id.$gte = 3));
      await subject.edit(({ data }) => (data[0]!.id = 0));
      expect(seen(subject)).toEqual([[2, 3, 4], true]);
      await advance(DELAY);
      expect(seen(subject)).toEqual([[3, 4], false]);
    });
  });

  test('the delay is 300 ms by default', async () => {
    const subject = await start('useDebouncedFilter', {});
    await subject.set(from(4));
    await advance(299);
    expect(subject.result.isPending).toBe(true);
    await advance(1);
    expect(seen(subject)).toEqual([[4], false]);
  });

  test('flush applies the waiting expression, and does not hurry the next', async () => {
    const subject = await start('useDebouncedFilter');
    await subject.set(from(3));
    await subject.call(({ flush }) => flush());
    expect(seen(subject)).toEqual([[3, 4], false]);
    expect(timers().uncleared).toBe(0);
    await subject.call(({ flush }) => flush());
    await subject.set(from(4));
    expect(seen(subject)).toEqual([[3, 4], true]);
  });

  test('flush applies an expression that was set in the same event', async () => {
    const subject = await start('useDebouncedFilter');
    await subject.call(({ flush }, assign) => {
      assign(from(4));
      flush();
    });
    expect(seen(subject)).toEqual([[4], false]);
  });

  test('cancel drops the waiting expression until the next change', async () => {
    const subject = await start('useDebouncedFilter');
    await subject.set(from(3));
    await subject.call(({ cancel }) => cancel());
    await subject.rerender();
    await subject.call(({ flush }) => flush());
    await advance(DELAY);
    expect(seen(subject)).toEqual([[1, 2, 3, 4], false]);
    await subject.set(from(4));
    await advance(DELAY);
    expect(seen(subject)).toEqual([[4], false]);
  });
}
