import { createIndex } from '@cribble/core/indexing';
import { expect, test } from 'vitest';
import { anyValue, hooks, immediate, type Harness } from '../harness.ts';
import { rows } from '../rows.ts';

export function indexedData({ mount }: Harness): void {
  test.each(hooks)('%s accepts an index as its data', async (hook) => {
    const subject = await mount(hook, {
      state: { data: anyValue(createIndex(rows(6))), least: 4, options: immediate(hook) },
      expression: ({ least }) => ({ id: { $gt: least } }),
    });
    expect([subject.shown, subject.result.isFiltering]).toEqual([[5, 6], true]);
    await subject.set({ least: 0, data: anyValue(createIndex(rows(2))) });
    expect([subject.shown, subject.result.isFiltering]).toEqual([[1, 2], false]);
  });
}
