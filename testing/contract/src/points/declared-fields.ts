import { defineFields } from '@cribble/core/fields';
import { expect, test } from 'vitest';
import { hooks, immediate, type Harness } from '../harness.ts';
import { createProbe, rows, type Row } from '../rows.ts';

const scoredBy = (factor: number) =>
  defineFields<Row>()({ id: 'number', score: { type: 'number', get: ({ id }) => id * factor } });

export function declaredFields({ mount }: Harness): void {
  test.each(hooks)('%s takes them from a provider', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), expression: { id: { $gte: '2', $lte: null } }, options: { orderBy: 'score' } },
      defaults: [{ fields: scoredBy(-1) }],
    });
    expect([subject.shown, subject.result.error]).toEqual([[4, 3, 2], null]);
  });

  test.each(hooks)('%s takes them from reactive state', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), expression: { score: '4' }, options: { fields: scoredBy(1) } },
    });
    expect(subject.shown).toEqual([4]);
    await subject.set({ options: { fields: scoredBy(2) } });
    expect(subject.shown).toEqual([2]);
  });

  test.each(hooks)('%s follows an inline `get` that closes over new state', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(4), expression: { score: { $gt: '3' } }, factor: 1 },
      options: ({ factor }) => ({ ...immediate(hook), enableCache: true, fields: scoredBy(factor) }),
    });
    expect(subject.shown).toEqual([4]);
    await subject.set({ factor: 2 });
    expect(subject.shown).toEqual([2, 3, 4]);
  });

  test('an inline declaration causes a scan only when it differs', async () => {
    const probe = createProbe();
    const subject = await mount('useFilter', {
      state: { data: rows(3), expression: { id: probe.test }, values: [3, 1, 2] },
      options: ({ values }) => ({ orderBy: 'id', fields: defineFields<Row>()({ id: { type: 'number', values } }) }),
    });
    const { reads } = probe;
    await subject.rerender();
    expect([subject.shown, probe.reads]).toEqual([[3, 1, 2], reads]);
    await subject.set({ values: [2, 3, 1] });
    expect(subject.shown).toEqual([2, 3, 1]);
  });

  test('an inline declaration keeps the page', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(6) },
      options: () => ({ pageSize: 2, orderBy: 'score', fields: scoredBy(-1) }),
    });
    await subject.call(({ nextPage }) => nextPage());
    await subject.rerender();
    expect(subject.shown).toEqual([4, 3]);
  });
}
