import { useListing } from '@cribble/solid';
import { flush } from '#solid';
import { createRoot, createSignal } from 'solid-js';
import { expect, onTestFinished, test } from 'vitest';

test('with a key, a row edited in place shows when the same array is set, before and after a new array', () => {
  const apple = { name: 'apple', color: 'red' };
  const lime = { name: 'lime', color: 'green' };
  const [rows, setRows] = createSignal([apple, lime], { equals: false });
  const { total } = createRoot((dispose) => {
    onTestFinished(dispose);
    return useListing(rows, { key: 'name', where: { color: 'red' } });
  });
  const totalAfter = (next: (typeof apple)[]) => {
    flush(() => void setRows(next));
    return total();
  };
  expect(total()).toBe(1);
  apple.color = 'green';
  expect(totalAfter(rows())).toBe(0);
  expect(totalAfter([...rows(), { name: 'plum', color: 'red' }])).toBe(1);
  lime.color = 'red';
  expect(totalAfter(rows())).toBe(2);
});
