import { createStore } from '#solid';
import {
  FilterProvider,
  useDebouncedFilter,
  useFilter,
  useFilteredState,
  usePaginatedFilter,
  type Expression,
} from '@cribble/solid';
import { createSignal, type Accessor } from 'solid-js';
import { expectTypeOf, test } from 'vitest';

interface User {
  name: string;
  age: number;
  role: 'admin' | 'guest';
  address?: { city: string };
}

const [users] = createSignal<readonly User[] | undefined>();
const [store] = createStore({ users: [] as User[] });
const [text] = createSignal('');

test('the row type is inferred from an array, an accessor or a store', () => {
  expectTypeOf(useFilter([] as User[], text).filtered).toEqualTypeOf<Accessor<User[]>>();
  expectTypeOf(useDebouncedFilter(users, { age: 1 }).filtered).toEqualTypeOf<Accessor<User[]>>();
  expectTypeOf(usePaginatedFilter(store.users, {}).paginatedResults).toEqualTypeOf<Accessor<User[]>>();
  expectTypeOf(useFilteredState<User>().expression).toEqualTypeOf<Accessor<Expression<User>>>();
});

test('accessors and predicates are told apart', () => {
  const [expression] = createSignal<Expression<User>>({});
  useFilter(users, expression);
  useFilter(users, expression());
  useFilter<User>(users, () => ({ role: 'admin' }));
  useFilter(users, (user) => user.age > 1);
  useFilter(users, (user, index) => index > 1 && user.address);
  useFilter(users, () => (user) => user.age > 1);
  useFilter(users, () => (text() ? { name: text() } : { age: 1, role: undefined }));
  useFilter(users, () => (text() ? [{ name: /a/ }, 'b'] : null));
  useFilter(users, () => ({ role: 'admin', $or: [{ age: (age) => age > 1 }, { 'address.city': { $in: ['a'] } }] }));
  useFilter(users, () => ({ address: { city: 'a' }, $not: expression() }));
  useFilter([] as Record<string, unknown>[], () => ({ anything: { at: { $gt: 1 } } }));
  useFilter(users, {}, () => ({ orderBy: '-age' }));
});

test('a wrong field, operator or sort key is an error', () => {
  // @ts-expect-error no such field
  useFilter(users, { name: 'a', aeg: 1 });
  // @ts-expect-error no such field
  useFilter(users, () => ({ aeg: 1 }));
  // @ts-expect-error no such field, beside a right one
  useFilteredState(users, () => ({ name: 'a', aeg: 1 }));
  // @ts-expect-error no such field, further down
  usePaginatedFilter(users, () => ({ $or: [{ name: 'a', aeg: 1 }] }));
  // @ts-expect-error no such operator, beside a right one
  useFilter(users, () => ({ age: { $gt: 1, $ltt: 2 } }));
  // @ts-expect-error no text operator on a number
  useDebouncedFilter(users, () => ({ age: { $startsWith: '1' } }));
  // @ts-expect-error no such role
  useFilter(users, () => ({ role: 'owner' }));
  // @ts-expect-error no such sort key
  usePaginatedFilter(users, {}, () => ({ orderBy: 'aeg' }));
});

test('a generic component passes its props on', () => {
  function List<T>(props: { rows: T[]; expression: Expression<T> }) {
    useFilter(() => props.rows, props.expression);
    useFilter(() => props.rows, text);
    useFilter(
      () => props.rows,
      (row) => row !== null,
    );
    const { filtered } = useFilter(
      () => props.rows,
      () => props.expression,
    );
    return <p>{filtered().length}</p>;
  }
  void (
    <FilterProvider options={{ pageSize: 25 }}>
      <List rows={store.users} expression={{ age: 1 }} />
    </FilterProvider>
  );
});
