import { renderHook } from '@testing-library/react';
import { expectTypeOf, test } from 'vitest';
import {
  useDebouncedFilter,
  useFilter,
  useFilteredState,
  usePaginatedFilter,
  type Expression,
} from '../../src/index.ts';

interface User {
  name: string;
  age: number;
}

const users = [] as readonly User[] | undefined;

test('the row type is inferred from the data alone', () => {
  renderHook(() => {
    const adults: Expression<User> = { age: { $gte: 18 } };
    expectTypeOf(useFilter(users, adults).filtered).toEqualTypeOf<User[]>();
    expectTypeOf(useDebouncedFilter(users, (user) => user.age > 1, { delay: 1 }).filtered).toEqualTypeOf<User[]>();
    expectTypeOf(usePaginatedFilter(users, 'a', { orderBy: '-age' }).paginatedResults).toEqualTypeOf<User[]>();
    expectTypeOf(useFilteredState<User>().expression).toEqualTypeOf<Expression<User>>();
    // @ts-expect-error no such field
    useFilter(users, { aeg: 1 });
    // @ts-expect-error no text operator on a number
    useDebouncedFilter(users, { age: { $startsWith: '1' } });
    // @ts-expect-error no such sort key
    usePaginatedFilter(users, {}, { orderBy: 'aeg' });
    // @ts-expect-error no such field
    useFilteredState(users, { aeg: 1 });
  });
});
