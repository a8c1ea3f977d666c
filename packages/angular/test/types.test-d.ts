import { computed, inject, signal, type InputSignal, type Signal } from '@angular/core';
import { expectTypeOf, test } from 'vitest';
import {
  FilterPipe,
  FilterService,
  injectDebouncedFilter,
  injectFilter,
  injectFilteredState,
  injectPaginatedFilter,
  type Expression,
} from '../src/index.ts';
import type { User } from './users.ts';

declare const rows: readonly User[];
declare const users: InputSignal<User[] | undefined>;

test('the row type is inferred from the data alone', () => {
  const query = computed(() => ({ id: { $gte: 18 } }));
  expectTypeOf(injectFilter(users, query).filtered).toEqualTypeOf<Signal<User[]>>();
  expectTypeOf(injectFilter(rows, (user) => user.id > 1).filtered).toEqualTypeOf<Signal<User[]>>();
  expectTypeOf(injectDebouncedFilter(users, signal(''), { delay: 1 }).filtered).toEqualTypeOf<Signal<User[]>>();
  expectTypeOf(injectPaginatedFilter(users, 'a', { orderBy: '-id' }).paginatedResults()).toEqualTypeOf<User[]>();
  expectTypeOf(injectFilteredState<User>().expression).toEqualTypeOf<Signal<Expression<User>>>();
  expectTypeOf(inject(FilterService<User>).filtered).toEqualTypeOf<Signal<User[]>>();
  expectTypeOf(new FilterPipe().transform(rows, { id: 1 })).toEqualTypeOf<User[]>();
});

test('a wrong field is an error, in a value and in a signal', () => {
  const wrongField = computed(() => ({ id: 1, nmae: 'a' }));
  const wrongOperand = signal({ id: { $gt: true } });
  // @ts-expect-error no such field
  injectFilter(users, { name: 'a', di: 1 });
  // @ts-expect-error no such field
  injectFilter(users, wrongField);
  // @ts-expect-error a boolean has no order
  injectFilter(users, wrongOperand);
  // @ts-expect-error no text operator on a number
  injectDebouncedFilter(users, { id: { $startsWith: '1' } });
  // @ts-expect-error no such sort key
  injectPaginatedFilter(users, {}, { orderBy: 'di' });
  // @ts-expect-error no such field
  injectFilteredState(users, { di: 1 });
  // @ts-expect-error no such field
  inject(FilterService<User>).setExpression({ di: 1 });
  // @ts-expect-error no such field
  new FilterPipe().transform(rows, { di: 1 });
  // @ts-expect-error a getter is no signal
  injectFilter(users, () => ({ name: 'a' }));
  // @ts-expect-error no such option
  injectFilter(users, {}, { limit: 1, limt: 1 });
});

test('a generic component can pass its expression on', () => {
  function list<T>(data: Signal<T[]>, value: Expression<T>, held: Signal<Expression<T>>) {
    return [injectFilter(data, value), injectFilter(data, held), injectFilter(data, {})];
  }
  expectTypeOf(list(signal([...rows]), null, signal(null))[0]!.filtered()).toEqualTypeOf<User[]>();
});
