import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { FilterError, FilterPipe, provideFilterOptions } from '../src/index.ts';
import { ids, users } from './users.ts';

afterEach(() => void vi.restoreAllMocks());

test('it takes missing data, and keeps its array while the rows are the same', () => {
  const [pipe, data] = [new FilterPipe(), users(3)];
  expect([pipe.transform(null, {}), pipe.transform(undefined, {})]).toEqual([[], []]);
  expect(ids(pipe.transform(data, null, { orderBy: '-id' }))).toEqual([3, 2, 1]);
  expect(pipe.transform(data, { id: 2 })).toBe(pipe.transform([...data], { name: 'User 2' }));
});

test('in a template it uses the defaults, is pure, and survives a bad expression', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  @Component({
    imports: [FilterPipe],
    providers: [provideFilterOptions({ limit: 2, pageSize: 1 })],
    template: `{{ label() }}
      @for (user of users | filterPipe: { name: { $regex: pattern() } } : { orderBy: '-id' }; track user.id) {
        <i>{{ user.id }}</i>
      }`,
  })
  class List {
    readonly users = users(5);
    readonly pattern = signal('[1-3]');
    readonly label = signal('a');
  }
  const transform = vi.spyOn(FilterPipe.prototype, 'transform');
  const fixture = TestBed.createComponent(List);
  const text = async () => {
    await fixture.whenStable();
    return fixture.nativeElement.textContent.replace(/\s/g, '');
  };

  expect(await text()).toBe('a32');
  fixture.componentInstance.label.set('b');
  expect(await text()).toBe('b32');
  expect(transform).toHaveBeenCalledOnce();
  fixture.componentInstance.pattern.set('[4');
  expect(await text()).toBe('b32');
  expect(warn.mock.calls).toEqual([['filterPipe:', expect.any(FilterError)]]);
  fixture.componentInstance.pattern.set('[4]');
  expect(await text()).toBe('b4');
});
