import { HttpErrorResponse, httpResource, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ApplicationRef, Component, computed, input, resource, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import * as cribble from '../src/index.ts';
import { ids, users } from './users.ts';

type User = ReturnType<typeof users>[number];
type Data = Signal<User[] | undefined>;
interface List {
  rows: Signal<User[]>;
  error: Signal<Error | null>;
}

const failure = new Error('The server is down.');
const whenStable = () => TestBed.inject(ApplicationRef).whenStable();

/** A resource that answers with each of these in turn. */
function resourceOf<V>(...answers: (V | Error)[]) {
  return resource({
    async loader() {
      const answer = answers.shift()!;
      if (answer instanceof Error) throw answer;
      return answer;
    },
  });
}

const filtered = (list: { filtered: Signal<User[]>; error: List['error'] }) => ({ ...list, rows: list.filtered });

const functions: [string, (data: Data, options?: Signal<object>) => List][] = [
  ['injectFilter', (data, options) => filtered(cribble.injectFilter(data, {}, options))],
  ['injectFilteredState', (data, options) => filtered(cribble.injectFilteredState(data, {}, options))],
  ['injectDebouncedFilter', (data, options) => filtered(cribble.injectDebouncedFilter(data, {}, options))],
  [
    'injectPaginatedFilter',
    (data, options) => {
      const { paginatedResults, error } = cribble.injectPaginatedFilter(data, {}, options);
      return { rows: paginatedResults, error };
    },
  ],
  [
    'injectListing',
    (data, config) => {
      const { items, error } = cribble.injectListing(data, config);
      return { rows: items, error };
    },
  ],
];

describe.each(functions)('%s', (name, injectList) => {
  /** The listing's `error` may be any error, and that of the others is a `FilterError`. */
  function expectFailure({ rows, error }: List, cause: unknown) {
    expect(rows()).toEqual([]);
    if (name === 'injectListing') {
      expect(error()).toBe(cause);
    } else {
      expect(error()).toBeInstanceOf(cribble.FilterError);
      expect(error()).toMatchObject({ code: 'INVALID_DATA', cause });
    }
  }

  test("a failed resource lets the app's error branch render, and a reload recovers", async () => {
    @Component({
      template: `@if (list.error(); as error) {
          {{ error.message }}
        }
        {{ list.rows().length }} rows`,
    })
    class Users {
      readonly users = resourceOf(failure, users(2), failure);
      readonly list = injectList(this.users.value);
    }
    const fixture = TestBed.createComponent(Users);
    const { list, users: loaded } = fixture.componentInstance;
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toMatch(/The server is down\.\s+0 rows/);
    expectFailure(list, failure);

    loaded.reload();
    await fixture.whenStable();
    expect([fixture.nativeElement.textContent.trim(), list.error()]).toEqual(['2 rows', null]);

    loaded.reload();
    await fixture.whenStable();
    expectFailure(list, failure);
  });

  test('a failed httpResource is an error', async () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(), provideHttpClientTesting()] });
    const loaded = TestBed.runInInjectionContext(() => httpResource<User[]>(() => '/users'));
    const list = TestBed.runInInjectionContext(() => injectList(loaded.value));
    TestBed.tick();
    TestBed.inject(HttpTestingController).expectOne('/users').flush('', { status: 500, statusText: 'Down' });
    await whenStable();
    expect(loaded.error()).toBeInstanceOf(HttpErrorResponse);
    expectFailure(list, loaded.error());
  });

  test('options that come from a failed resource are an error too', async () => {
    const order = TestBed.runInInjectionContext(() => resourceOf(failure, '-id'));
    const options = computed(() => ({ orderBy: order.value() }));
    const list = TestBed.runInInjectionContext(() =>
      injectList(
        computed(() => users(2)),
        options,
      ),
    );
    await whenStable();
    expectFailure(list, failure);
    order.reload();
    await whenStable();
    expect([ids(list.rows()), list.error()]).toEqual([[2, 1], null]);
  });

  test('a failed observable is an error, whatever it fails with', () => {
    const rows = new Subject<User[]>();
    const list = TestBed.runInInjectionContext(() => injectList(toSignal(rows)));
    rows.error('offline');
    TestBed.tick();
    expect(list.rows()).toEqual([]);
    expect(list.error()).toMatchObject({ code: 'INVALID_DATA', message: expect.stringContaining('offline') });
  });

  test("a required input that is read too early stays Angular's error", () => {
    const list = TestBed.runInInjectionContext(() => injectList(input.required<User[]>()));
    expect(list.rows).toThrow(/NG0950/);
  });
});

test('an expression that comes from a failed resource is an error, and a bad one keeps the last good rows', async () => {
  const loaded = TestBed.runInInjectionContext(() => resourceOf(failure, 2, 0));
  const expression = computed(() => {
    if (loaded.value() === 0) throw new cribble.FilterError('INVALID_EXPRESSION', 'No such id.');
    return { id: loaded.value() };
  });
  const list = TestBed.runInInjectionContext(() => cribble.injectFilter(users(2), expression));
  await whenStable();
  expect([list.filtered(), list.error()?.cause]).toEqual([[], failure]);
  for (const message of [undefined, 'No such id.']) {
    loaded.reload();
    await whenStable();
    expect([ids(list.filtered()), list.error()?.message]).toEqual([[2], message]);
  }
});

test('setData takes the place of a failed resource, until reset', async () => {
  const list = TestBed.runInInjectionContext(() => cribble.injectFilteredState(resourceOf<User[]>(failure).value));
  await whenStable();
  list.setData((current) => [...current, ...users(1)]);
  expect([ids(list.filtered()), list.error()]).toEqual([[1], null]);
  list.reset();
  expect([list.data(), list.error()?.cause]).toEqual([[], failure]);
});
