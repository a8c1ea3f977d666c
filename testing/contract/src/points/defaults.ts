import { expect, test } from 'vitest';
import { hooks, type Harness } from '../harness.ts';
import { rows } from '../rows.ts';

export function defaults({ mount }: Harness): void {
  test.each(hooks)('%s lays its own options over those of nested providers', async (hook) => {
    const subject = await mount(hook, {
      state: { data: rows(6), options: { limit: 2, orderBy: undefined } },
      defaults: [
        { orderBy: '-id', offset: 3, limit: 5 },
        { offset: 1, pageSize: 20, delay: 5 },
      ],
    });
    expect([subject.shown, subject.result.error]).toEqual([[5, 4], null]);
  });

  test('operators are merged by name', async () => {
    const options = { operators: { $below: (limit: number) => (value: number) => value < limit } };
    const subject = await mount('useFilter', {
      state: { data: rows(6), expression: { id: { $above: 2, $below: 5 } } },
      options: () => options,
      defaults: [{ operators: { $above: (limit: number) => (value: number) => value > limit } }],
    });
    expect(subject.shown).toEqual([3, 4]);
  });
}
