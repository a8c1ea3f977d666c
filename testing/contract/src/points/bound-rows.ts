import { expect, test } from 'vitest';
import { hooks, type Harness } from '../harness.ts';
import { rows } from '../rows.ts';

export function boundRows({ mount }: Harness): void {
  test.each([
    ...hooks.map((hook) => [hook, 'filtered'] as const),
    ['usePaginatedFilter', 'paginatedResults'] as const,
    ['useFilteredState', 'data'] as const,
  ])('in %s, an edit of a row of `%s` lands in the data, and the list follows', async (hook, name) => {
    const subject = await mount(hook, { state: { data: rows(4), expression: { even: true } } });
    await subject.bind((edit) => edit(name, (list) => (list.find(({ id }) => id === 2)!.even = false)));
    expect(subject.shown).toEqual([4]);
    await subject.edit(({ data }) => expect(data[1]!.even).toBe(false));
  });

  test('an edit of a row that setData has set shows too', async () => {
    const subject = await mount('useFilteredState', { state: { data: rows(1), expression: { even: true } } });
    await subject.call(({ setData }) => setData(rows(4)));
    await subject.bind((edit) => edit('filtered', (list) => (list[0]!.even = false)));
    expect(subject.shown).toEqual([4]);
  });

  test('an edit keeps the page', async () => {
    const options = { pageSize: 2, initialPage: 2 };
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(10), expression: { even: true }, options },
    });
    await subject.bind((edit) => edit('paginatedResults', (list) => (list[0]!.even = false)));
    expect(subject.shown).toEqual([8, 10]);
  });
}
