import { expect, test } from 'vitest';
import { anyValue, hooks, immediate, type Harness } from '../harness.ts';
import { row, rows, type Row } from '../rows.ts';

export function freshResults({ mount, tracksEdits }: Harness): void {
  test.each(hooks)('%s follows its data, expression and options', async (hook) => {
    const subject = await mount(hook, {
      state: { data: anyValue(null), expression: anyValue({ even: true }), options: immediate(hook) },
    });
    expect(subject.result).toMatchObject({ filtered: [], isFiltering: false, error: null });
    await subject.set({ data: rows(4) });
    expect([subject.shown, subject.result.isFiltering]).toEqual([[2, 4], true]);
    await subject.set({ expression: '' });
    expect([subject.shown, subject.result.isFiltering]).toEqual([[1, 2, 3, 4], false]);
    await subject.set({ options: { ...immediate(hook), orderBy: '-id', limit: 3 } });
    expect(subject.shown).toEqual([4, 3, 2]);
    await subject.set({ data: undefined });
    expect(subject.shown).toEqual([]);
  });

  test.each(hooks)('%s takes any iterable', async (hook) => {
    const data = new Set(rows(4));
    const subject = await mount(hook, { state: { expression: { even: true } }, data: () => data });
    expect([subject.shown, subject.result.isFiltering]).toEqual([[2, 4], true]);
  });

  test.each(hooks)('%s follows an inline predicate that closes over new state', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), from: 2, options: immediate(hook) },
      expression:
        ({ from }) =>
        ({ id }: Row) =>
          id >= from,
    });
    await subject.set({ from: 4 });
    expect(subject.shown).toEqual([4]);
  });

  if (!tracksEdits) return;

  for (const enableCache of [false, true]) {
    test.each(hooks)(`%s shows edits in place (enableCache: ${enableCache})`, async (hook) => {
      const subject = await mount(hook, {
        state: {
          data: rows(3),
          expression: { even: true, id: { $nin: [0] } },
          options: { ...immediate(hook), enableCache, orderBy: ['id'] },
        },
      });
      await subject.edit(({ data }) => data.push(row(4)));
      expect(subject.shown).toEqual([2, 4]);
      await subject.edit(({ data }) => (data[0]!.even = true));
      expect(subject.shown).toEqual([1, 2, 4]);
      await subject.edit(({ expression }) => expression.id.$nin.push(2));
      expect(subject.shown).toEqual([1, 4]);
      await subject.edit(({ options }) => (options.orderBy[0] = '-id'));
      expect(subject.shown).toEqual([4, 1]);
      await subject.edit(({ data }) => (data[0]!.id = 9));
      expect(subject.shown).toEqual([9, 4]);
    });
  }
}
