import { FilterError } from '@cribble/core';
import { expect, test } from 'vitest';
import { anyValue, DELAY, hooks, immediate, type Harness } from '../harness.ts';
import { rows } from '../rows.ts';

const halfTyped = (): object => ({ name: { $regex: 'row (' } });

export function badExpressions({ mount, advance, tracksEdits }: Harness): void {
  test.each(hooks)('%s reports the error and keeps the last good expression in force', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), isBad: false, options: immediate(hook) },
      expression: ({ isBad }) => (isBad ? halfTyped() : { even: true }),
    });
    await subject.set({ isBad: true });
    const { error } = subject.result;
    expect(error).toBeInstanceOf(FilterError);
    expect([subject.shown, error?.code]).toEqual([[2, 4], 'INVALID_OPERAND']);
    await subject.rerender();
    await subject.set({ data: rows(6) });
    expect(subject.result.error).toBe(error);
    await subject.set({ options: { ...immediate(hook), orderBy: '-id' } });
    expect(subject.shown).toEqual([6, 4, 2]);
    await subject.set({ isBad: false });
    expect(subject.result.error).toBeNull();
  });

  test.each(hooks)('%s shows no rows if there never was a good expression', async (hook) => {
    const subject = await mount(hook, { state: { data: rows(4) }, expression: halfTyped });
    expect([subject.shown, subject.result.error?.code]).toEqual([[], 'INVALID_OPERAND']);
  });

  test.each(hooks)('%s reports a cyclic expression', async (hook) => {
    const cyclic: Record<string, unknown> = {};
    cyclic.$not = cyclic;
    const subject = await mount(hook, { state: { data: rows(4) }, expression: () => cyclic });
    expect([subject.shown, subject.result.error?.code]).toEqual([[], 'LIMIT_EXCEEDED']);
  });

  test('bad options and bad data are reported too', async () => {
    const subject = await mount('useFilter', { state: { data: anyValue(rows(4)), options: { limit: 2 } } });
    await subject.set({ options: { limit: -1 } });
    expect([subject.shown, subject.result.error?.code]).toEqual([[1, 2], 'INVALID_OPTION']);
    await subject.set({ options: { limit: 2 }, data: 42 });
    expect([subject.shown, subject.result.error?.code]).toEqual([[], 'INVALID_DATA']);
  });

  test('a bad expression waits like any other, and keeps the page', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(6), expression: {}, options: { delay: DELAY, pageSize: 2, initialPage: 2 } },
    });
    await subject.set({ expression: halfTyped() });
    expect(subject.result).toMatchObject({ error: null, isPending: true });
    await advance(DELAY);
    expect(subject.result).toMatchObject({ error: { code: 'INVALID_OPERAND' }, isPending: false });
    expect(subject.shown).toEqual([3, 4]);
  });

  if (!tracksEdits) return;

  test('an edit in place does not reach the last good expression', async () => {
    const subject = await mount('useFilter', { state: { data: rows(4), expression: { name: { $regex: '[25]' } } } });
    await subject.edit(({ expression }) => (expression.name.$regex = '[25'));
    await subject.set({ data: rows(5) });
    expect([subject.shown, subject.result.error?.code]).toEqual([[2, 5], 'INVALID_OPERAND']);
  });
}
