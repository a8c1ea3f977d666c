import { expect, test } from 'vitest';
import type { Harness } from '../harness.ts';
import { ids, row, rows, type Row } from '../rows.ts';

export function ownState({ mount }: Harness): void {
  test('starts without arguments', async () => {
    const subject = await mount('useFilteredState', { state: {} });
    expect(subject.result).toMatchObject({ data: [], filtered: [], error: null });
    await subject.call(({ setData }) => setData(rows(2)));
    expect(subject.shown).toEqual([1, 2]);
  });

  test('a setter overrides its argument until reset', async () => {
    const subject = await mount('useFilteredState', { state: { data: rows(4), expression: { even: true } } });
    await subject.call(({ setData, setExpression }) => {
      setData(rows(5));
      setExpression({ even: false });
    });
    await subject.set({ data: rows(6) });
    expect([subject.shown, subject.result.expression]).toEqual([[1, 3, 5], { even: false }]);
    await subject.call(({ reset }) => reset());
    expect([subject.shown, subject.result.expression]).toEqual([[2, 4, 6], { even: true }]);
    await subject.call(({ setExpression }) => setExpression(undefined));
    expect(subject.shown).toHaveLength(6);
  });

  test('a predicate is stored, not called as an updater', async () => {
    const subject = await mount('useFilteredState', { state: { data: rows(4) } });
    const isLate = ({ id }: Row): boolean => id > 2;
    await subject.call(({ setExpression }) => setExpression(isLate));
    expect(subject.shown).toEqual([3, 4]);
    expect(subject.result.expression).toBe(isLate);
  });

  test('updaters of the data add up', async () => {
    const subject = await mount('useFilteredState', { state: { data: rows(1) } });
    await subject.call(({ setData }) => [2, 3].forEach((id) => setData((data) => [...data, row(id)])));
    await subject.rerender();
    expect(ids(subject.result.data)).toEqual([1, 2, 3]);
  });

  test('arguments written inline come back with one identity', async () => {
    const subject = await mount('useFilteredState', { state: {}, data: () => [], expression: () => ({ id: 1 }) });
    const { data, expression } = subject.result;
    await subject.rerender();
    expect(subject.result.data).toBe(data);
    expect(subject.result.expression).toBe(expression);
  });
}
