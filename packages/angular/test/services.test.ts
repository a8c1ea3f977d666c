import { Component, inject, type Provider, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DebouncedFilterService, FilterService, PaginatedFilterService, provideFilterOptions } from '../src/index.ts';
import { ids, users, type User } from './users.ts';

function create<Service>(type: Type<Service>, ...providers: Provider[]): Service {
  return TestBed.configureTestingModule({ providers: [type, providers] }).inject(type);
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe.each(Object.entries({ FilterService, DebouncedFilterService, PaginatedFilterService }))('%s', (_, type) => {
  const start = () =>
    create<Pick<FilterService<User>, keyof FilterService<User>>>(type, provideFilterOptions({ delay: 0 }));

  test('follows its setters, and reset empties it', () => {
    const service = start();
    const state = () => [ids(service.filtered()), service.isFiltering()];
    expect(state()).toEqual([[], false]);
    service.setData(users(3));
    service.setExpression({ id: { $gt: 1 } });
    service.setOptions({ orderBy: '-id' });
    expect(state()).toEqual([[3, 2], true]);
    service.setExpression(null);
    expect(state()).toEqual([[3, 2, 1], false]);
    service.setExpression({ id: 1 });
    service.reset();
    expect(state()).toEqual([[], false]);
    service.setData(users(2));
    expect(state()).toEqual([[1, 2], false]);
  });

  test('reports a bad expression and keeps the last good one', () => {
    const service = start();
    service.setData(users(3));
    service.setExpression({ id: 2 });
    TestBed.tick();
    service.setExpression({ name: { $regex: '(' } });
    expect([ids(service.filtered()), service.error()?.name]).toEqual([[2], 'FilterError']);
  });

  test('shows edits in place once the same object is set again', () => {
    const [service, data, expression] = [start(), users(2), { id: { $gt: 0 } }];
    service.setData(data);
    service.setExpression(expression);
    expect(ids(service.filtered())).toEqual([1, 2]);
    data[1]!.id = 7;
    data[0]!.id = 0;
    service.setData(data);
    expect(ids(service.filtered())).toEqual([7]);
    expression.id.$gt = -1;
    service.setExpression(expression);
    expect(ids(service.filtered())).toEqual([0, 7]);
  });

  test('keeps the rows of an iterator, which can be read only once', () => {
    const service = start();
    service.setData(users(3).values());
    expect(ids(service.filtered())).toEqual([1, 2, 3]);
    service.setExpression({ id: 2 });
    expect(ids(service.filtered())).toEqual([2]);
  });
});

describe('the delay', () => {
  test('spares what ngOnInit sets, and ends with the component', async () => {
    @Component({ providers: [DebouncedFilterService], template: '{{ list.filtered().length }} {{ list.isPending() }}' })
    class Search {
      readonly list = inject(DebouncedFilterService<User>);
      ngOnInit() {
        this.list.setData(users(5));
        this.list.setExpression({ id: 1 });
      }
    }
    const fixture = TestBed.createComponent(Search);
    const { list } = fixture.componentInstance;
    const textAfter = async (milliseconds: number) => {
      await vi.advanceTimersByTimeAsync(milliseconds);
      return fixture.nativeElement.textContent;
    };
    expect(await textAfter(0)).toBe('1 false');
    list.setExpression(null);
    expect([await textAfter(299), await textAfter(2)]).toEqual(['1 true', '5 false']);
    list.setExpression({ id: 1 });
    expect(await textAfter(0)).toBe('5 true');
    fixture.destroy();
    await textAfter(1000);
    expect(list.filtered()).toHaveLength(5);
  });

  test('is set by setDebounce, and cut short by flush, cancel and reset', () => {
    const service = create(DebouncedFilterService<User>);
    const state = () => [ids(service.filtered()), service.isPending()];
    service.setData(users(3));
    service.setDebounce(50);
    service.setOptions({ orderBy: '-id' });
    TestBed.tick();
    service.setExpression({ id: 1 });
    TestBed.tick();
    vi.advanceTimersByTime(49);
    expect(state()).toEqual([[3, 2, 1], true]);
    vi.advanceTimersByTime(1);
    expect(state()).toEqual([[1], false]);
    service.setExpression({ id: 2 });
    service.flush();
    expect(state()).toEqual([[2], false]);
    service.setExpression({ id: 3 });
    service.cancel();
    expect(state()).toEqual([[2], false]);
    service.reset();
    service.setData(users(3));
    expect(state()).toEqual([[1, 2, 3], false]);
  });
});

test('pages are turned, resized and reset', () => {
  const service = create(PaginatedFilterService<User>, provideFilterOptions({ pageSize: 4 }));
  const page = () => [service.currentPage(), service.totalPages(), ids(service.paginatedResults())];
  service.setData(users(10));
  service.setPage(99);
  expect(page()).toEqual([3, 3, [9, 10]]);
  expect([service.totalItems(), service.hasPreviousPage(), service.hasNextPage()]).toEqual([10, true, false]);
  service.prevPage();
  service.setPageSize(2);
  service.setPageSize(0);
  expect(page()).toEqual([3, 5, [5, 6]]);
  service.nextPage();
  expect(page()).toEqual([4, 5, [7, 8]]);
  service.setOptions({ orderBy: '-id' });
  expect(page()).toEqual([1, 5, [10, 9]]);
  service.setOptions({ pageSize: 5 });
  expect(service.pageSize()).toBe(5);
  service.setPageSize(1);
  service.setPage(9);
  service.reset();
  service.setData(users(10));
  expect(page()).toEqual([1, 3, [1, 2, 3, 4]]);
});
