import { expect, test } from 'vitest';
import { DELAY, type Harness } from '../harness.ts';
import { rows } from '../rows.ts';

export function stableFunctions({ mount, advance }: Harness): void {
  test.each([
    ['useFilteredState', ['setData', 'setExpression', 'reset']],
    ['useDebouncedFilter', ['flush', 'cancel']],
    ['usePaginatedFilter', ['nextPage', 'previousPage', 'goToPage', 'setPageSize']],
  ] as const)('%s keeps the identity of %j', async (hook, names) => {
    const subject = await mount(hook, {
      state: { data: rows(4), expression: { even: true }, options: {} },
      defaults: [{ delay: DELAY }],
    });
    const first = subject.result;
    await subject.set({ data: rows(30), expression: { even: false }, options: { orderBy: '-id' } });
    await advance(DELAY);
    expect(subject.shown[0]).toBe(29);
    for (const name of names) {
      expect(first[name]).toBeTypeOf('function');
      expect(subject.result[name]).toBe(first[name]);
    }
  });
}
