import moment from 'moment';
import { expect, test } from 'vitest';
import { hooks, immediate, type Harness } from '../harness.ts';
import { rows } from '../rows.ts';

export function libraryValues({ mount }: Harness): void {
  const days = rows(3).map((row) => ({ ...row, at: new Date(Date.UTC(2024, 0, row.id)) }));

  test.each(hooks)('%s sees at its next render that a Set or a Moment was edited', async (hook) => {
    const wanted = new Set([1, 2]);
    const from = moment.utc('2024-01-01');
    const subject = await mount(hook, {
      state: { data: days, options: immediate(hook) },
      expression: () => ({ id: { $in: wanted }, at: { $gte: from } }),
    });
    wanted.add(3);
    await subject.rerender();
    expect(subject.shown).toEqual([1, 2, 3]);
    from.add(1, 'day');
    await subject.rerender();
    expect(subject.shown).toEqual([2, 3]);
  });

  test('a Moment that is no longer in the expression has no say', async () => {
    const first = moment.utc('2024-01-02');
    let from = first;
    const subject = await mount('useFilter', { state: { data: days }, expression: () => ({ at: { $gte: from } }) });
    from = first.clone();
    first.add(1, 'year');
    await subject.rerender();
    await subject.set({ data: [...days] });
    expect(subject.shown).toEqual([2, 3]);
  });

  test.each(hooks)('%s reports an async predicate', async (hook) => {
    const subject = await mount(hook, { state: { data: rows(2) }, expression: () => async (_row: unknown) => false });
    expect([subject.shown, subject.result.error?.code]).toEqual([[], 'INVALID_EXPRESSION']);
  });
}
