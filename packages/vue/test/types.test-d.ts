import {
  useDebouncedFilter,
  useFilter,
  useFilteredState,
  usePaginatedFilter,
  type Expression,
  type ObjectExpression,
} from '@cribble/vue';
import { expectTypeOf, test } from 'vitest';
import { computed, reactive, ref, shallowRef, type ComputedRef, type Ref } from 'vue';

interface User {
  name: string;
  age: number;
  role: 'admin' | 'guest';
}

const users = [] as readonly User[] | undefined;

test('the row type is inferred from the data, in each of its forms', () => {
  const list = usePaginatedFilter(ref<User[] | null>(null), ref(''), { orderBy: '-age' });
  expectTypeOf(list.paginatedResults).toEqualTypeOf<ComputedRef<User[]>>();
  expectTypeOf(list.currentPage).toExtend<Ref<number>>();
  expectTypeOf(useFilter(users, (user) => user.age > 1).filtered).toEqualTypeOf<ComputedRef<User[]>>();
  expectTypeOf(useDebouncedFilter(() => users, ref<Expression<User>>({})).filtered).toEqualTypeOf<
    ComputedRef<User[]>
  >();
  expectTypeOf(useFilteredState<User>().expression).toExtend<Ref<Expression<User>>>();
  expectTypeOf(
    useFilter(
      shallowRef(users),
      computed(() => ({ age: 1 })),
    ).filtered,
  ).toEqualTypeOf<ComputedRef<User[]>>();
  useFilter(reactive<User[]>([]), reactive({ age: { $gte: 18 } }), reactive({ limit: 1 }));
  // @ts-expect-error read-only
  list.totalPages.value = 1;
});

test('a getter is typed by the row', () => {
  useFilter(
    users,
    () => ({ role: 'admin', age: { $gte: 1 } }),
    () => ({ orderBy: '-age' }),
  );
  useFilter(users, () => ({ role: { $in: ['admin'] }, $or: [{ role: 'guest' }] }));
  useFilter(users, () => ({ age: (age) => age > 1 }));
  useFilter(users, () => (user) => user.age > 1);
  useFilter<User>(users, () => 'text');
});

test('a wrong field is a compile error', () => {
  // @ts-expect-error no such field
  useFilter(users, { age: 1, aeg: 1 });
  // @ts-expect-error no such field, in a getter
  useFilter(users, () => ({ aeg: 1 }));
  // @ts-expect-error no such field, beside a right one
  useFilter(users, () => ({ age: 1, nmae: 'a' }));
  // @ts-expect-error no such field
  useFilteredState(ref(users), ref({ aeg: 1 }));
  // @ts-expect-error no such field, in an alternative
  useFilter(users, () => ({ $or: [{ age: 1 }, { age: 2, nmae: 'a' }] }));
  // @ts-expect-error no text operator on a number
  useDebouncedFilter(users, () => ({ age: { $startsWith: '1' } }));
  // @ts-expect-error no such sort key
  usePaginatedFilter(users, {}, () => ({ orderBy: 'aeg' }));
});

test('untyped rows, stored expressions and generic components are accepted', () => {
  useFilter([] as Record<string, unknown>[], () => ({ anything: 1 }));
  useFilter([] as any[], () => ({ anything: 1 }));
  useFilter([] as unknown[], () => ({ anything: 1 }));
  useFilter([] as { home: { city: string }; tags: string[] }[], () => ({ 'home.city': 'a', 'tags.0': 'b' }));
  useFilter(users, (user) => user.name.match(/a/));
  useFilter([] as { born: Date; home: { city: string }; pets: { age: number }[]; meta: unknown }[], () => ({
    born: { $gte: new Date(), $recent: { days: 1 } },
    home: { city: { $regex: /a/ } },
    pets: { $elemMatch: { age: { $not: { $gt: 1 } } } },
    meta: { any: { thing: 1 } },
  }));
  void ((stored: Expression<User>, on: boolean) => [
    useFilter(users, stored),
    useFilter(users, () => stored as ObjectExpression<User>),
    useFilter(users, () => (on ? stored : null)),
    useFilter(users, () => (on ? { age: 1 } : { name: 'a' })),
    useFilter(users, () => ({ $and: [stored, { age: 1 }] })),
  ]);
  void (<T>(rows: T[], expression: Expression<T>, text: string) => [
    useFilter(rows, expression),
    useFilter(rows, () => expression),
    useFilter(rows, () => text),
    useFilter(rows, () => ({ $and: [expression, text] })),
  ]);
});
