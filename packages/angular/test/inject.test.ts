import { computed, inject, InjectionToken, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { expect, test, vi } from 'vitest';
import { injectDebouncedFilter, injectFilter, injectListing, provideFilterOptions } from '../src/index.ts';
import { ids, users } from './users.ts';

test('outside an injection context, the error names the function', () => {
  expect(() => injectFilter([], {})).toThrow(/NG0203.*injectFilter\(\)/);
});

test('a function is a predicate even without parameters, and the signals that it reads are followed', () => {
  const all = signal(true);
  const { filtered } = TestBed.runInInjectionContext(() => injectFilter(users(2), () => all()));
  expect(ids(filtered())).toEqual([1, 2]);
  all.set(false);
  expect(filtered()).toEqual([]);
});

test('injectListing reads no argument while fields are initialized, as a required input needs', () => {
  const read = vi.fn();
  const data = computed(() => {
    read();
    return users(3);
  });
  const config = computed(() => {
    read();
    return { pageSize: 2 };
  });
  const list = TestBed.runInInjectionContext(() => injectListing(data, config));
  expect(read).not.toHaveBeenCalled();
  expect(ids(list.items())).toEqual([1, 2]);
});

test.each(['a signal', 'a factory'])('defaults may come from %s', (kind) => {
  const defaults = signal({ limit: 1 });
  const token = new InjectionToken('settings', { factory: () => defaults });
  const provider = provideFilterOptions(kind === 'a signal' ? defaults : () => inject(token));
  TestBed.configureTestingModule({ providers: [provider] });
  const { filtered } = TestBed.runInInjectionContext(() => injectFilter(users(3), {}));
  expect(ids(filtered())).toEqual([1]);
  defaults.set({ limit: 2 });
  expect(ids(filtered())).toEqual([1, 2]);
});

test.each([
  ['server', 0],
  ['browser', 1],
])('on the %s, a changed expression starts %i timers', (platform, count) => {
  TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: platform }] });
  const text = signal('');
  const list = TestBed.runInInjectionContext(() => injectDebouncedFilter(users(2), text, { delay: 137 }));
  expect(list.isPending()).toBe(false);
  const timeout = vi.spyOn(globalThis, 'setTimeout');
  text.set('2');
  TestBed.tick();
  expect(timeout.mock.calls.filter(([, delay]) => delay === 137)).toHaveLength(count);
  timeout.mockRestore();
});
