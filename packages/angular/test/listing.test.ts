import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { expect, test } from 'vitest';
import { injectListing } from '../src/index.ts';

test('with a key, a row edited in place shows when the same array is set, before and after a new array', () => {
  const apple = { name: 'apple', color: 'red' };
  const lime = { name: 'lime', color: 'green' };
  const rows = signal([apple, lime], { equal: () => false });
  const { total } = TestBed.runInInjectionContext(() => injectListing(rows, { key: 'name', where: { color: 'red' } }));
  const totalAfter = (next: (typeof apple)[]) => {
    rows.set(next);
    return total();
  };
  expect(total()).toBe(1);
  apple.color = 'green';
  expect(totalAfter(rows())).toBe(0);
  expect(totalAfter([...rows(), { name: 'plum', color: 'red' }])).toBe(1);
  lime.color = 'red';
  expect(totalAfter(rows())).toBe(2);
});
