import { expectTypeOf, test } from 'vitest';
import { compile, filter, filterLazyAsync, typedFilter } from '../../src/index.ts';
import type {
  ArrayOperators,
  AsyncPredicate,
  ComparisonOperators,
  DateTimeOperators,
  Expression,
  Filterable,
  FilterableArray,
  FilterOptions,
  GeospatialOperators,
  LogicalOperators,
  NestedKeyOf,
  Operator,
  OperatorExpression,
  Predicate,
  StringOperators,
} from '../../src/index.ts';
import { users, type User } from './rows.ts';

test('every top-level form', () => {
  for (const expression of ['a', 1, 1n, true, new Date(), /a/, null, undefined]) filter(users, expression);
  expectTypeOf(filter(users, {})).toEqualTypeOf<User[]>();
  filter(users, (user, index, all) => user.age > index && all.length > 0);
  filter(users, [{ age: 1 }, 'a', (user) => user.active]);
  filter(users, { $and: [{ age: 1 }, { $not: { name: 'a' } }], $nor: [(user) => user.active], age: 1 });
  filter(users, { $where: (user) => user.active });
  filter(users, {
    $where() {
      return this.age > 1;
    },
  });
  filter(users, { $or: [{ $search: 'a' }, { $search: { text: 'a', fields: ['name', 'address.city'], fuzzy: true } }] });
  // @ts-expect-error no such field to search
  filter(users, { $search: { text: 'a', fields: ['nme'] } });
  // @ts-expect-error code as text is refused
  filter(users, { $where: 'this.age > 1' });
  // @ts-expect-error wrong inside a group
  filter(users, { $or: [{ age: 1, nme: 'a' }] });
  // @ts-expect-error wrong beside a group
  filter(users, { $or: [{ age: 1 }], age: 'a' });
  // @ts-expect-error wrong inside an array
  filter(users, [{ age: 1, nme: 'a' }]);
});

test('typedFilter takes objects only', () => {
  typedFilter(users, { 'address.city': 'a' });
  // @ts-expect-error text
  typedFilter(users, 'a');
  // @ts-expect-error a function
  typedFilter(users, () => true);
});

test('only filterLazyAsync waits for a promise', () => {
  const isKnown: AsyncPredicate<User> = async (user) => user.active;
  filterLazyAsync(users, isKnown);
  filterLazyAsync(users, async (user) => user.active);
  filterLazyAsync(users, { age: async (age) => age > 1, $or: [isKnown, { $where: async (user) => user.active }] });
  filterLazyAsync(users, { orders: { $elemMatch: { total: async (total) => total > 1 } } });
  filterLazyAsync(users, {} as Expression<User>);
  // @ts-expect-error still checked
  filterLazyAsync(users, { age: 'a' });
  // @ts-expect-error a promise would always pass
  filter(users, isKnown);
});

test('primitive, null and readonly rows', () => {
  expectTypeOf(filter([1, 9], { $gt: 5 })).toEqualTypeOf<number[]>();
  filter(new Set(['a']), { $startsWith: 'a' });
  filter([new Date()], { $isWeekend: true });
  filter([null, { a: 1 }, 7], { a: 1 });
  filter([{ n: 1, on: '2025-01-01', tags: ['a'] }] as const, { n: { $gt: 0 }, on: { $isWeekday: true }, tags: 'a' });
  // @ts-expect-error the rows are numbers
  filter([1, 9], { $startsWith: '1' });
});

test('anything goes where nothing is known', () => {
  interface Query {
    a: number;
  }
  const query: Query = { a: 1 };
  const value: unknown = 1;
  filter([] as unknown[], { a: { $gt: 1 }, 'b.c': (c) => c === 1, d: value, $or: [{ e: 1 }] }, { orderBy: '-x.y' });
  filter([] as unknown[], query);
  filter([] as any[], [{ a: { b: (b: number) => b > 1 } }, (row) => row.a], { orderBy: 'x' });
  filter(
    [] as Record<string, unknown>[],
    { a: { $gt: 1 }, b: (b) => b === 1, c: value, $not: query },
    { orderBy: 'x' },
  );
  filter([] as Record<string, unknown>[], (row) => row.a);
  filter([] as object[], { a: 1 });
  filter([], { a: 1 });
  // @ts-expect-error the keys that are known are still checked
  filter([] as { id: number; [key: string]: unknown }[], { id: 'a', other: 1 });
});

test('class instances', () => {
  class Id {
    private readonly bytes = '';
    equals(other: Id) {
      return this.bytes === other.bytes;
    }
  }
  class Person {
    id = new Id();
    first = '';
    get full() {
      return this.first;
    }
    greet() {}
  }
  filter([new Person()], { full: 'a', id: [new Id(), { $in: [new Id()] }], $type: Person });
  // @ts-expect-error a method is no field
  filter([new Person()], { greet: 'a' });
});

test('generic wrappers', () => {
  const pass = <T>(rows: readonly T[], expression: Expression<T> = {}, options: FilterOptions<T> = {}) =>
    filter(rows, { $and: [expression, { $not: 'a' }] }, { ...options, limit: 1 });
  const bare = <T extends Filterable>(rows: FilterableArray<T>, expression: Expression<T>, options?: FilterOptions) =>
    filter(rows, expression, options);
  const spread = <T>(rows: T[], options: FilterOptions) =>
    filter(rows, (row) => row !== null, { ...options, limit: 1 });
  expectTypeOf(pass(users, { age: { $gt: 1 } })).toEqualTypeOf<User[]>();
  expectTypeOf(bare(users, { name: 'a' })).toEqualTypeOf<User[]>();
  expectTypeOf(spread(users, {})).toEqualTypeOf<User[]>();
  // @ts-expect-error still checked
  pass(users, { age: 'a' });
});

test('expressions declared apart from the call', () => {
  interface Query {
    name?: string;
    age?: { $gte: number };
  }
  const query: Query = {};
  const byPath: Partial<Record<NestedKeyOf<User>, any>> = { 'address.city': 'a' };
  const ofPart: Expression<{ age: number }> = { age: 1 };
  const isAdult: Predicate<User> = (user) => user.age >= 18;
  const either: LogicalOperators<User> = { $or: [query, byPath, isAdult] };
  filter(users, [query, byPath, ofPart, either]);
  filter(users, compile<User>({ age: 1 }));
  users.filter(compile({ age: 1 }));

  const wrong = { name: 'a', age: 'a' };
  // @ts-expect-error checked though it is not written in place
  filter(users, wrong);
  // @ts-expect-error for other rows
  filter(users, {} as Expression<{ age: string }>);
});

test('operator families, without type arguments', () => {
  const age: ComparisonOperators = { $gte: 1, $lte: 5 };
  const tags: ArrayOperators = { $in: ['a'], $size: 1 };
  const name: StringOperators = { $startsWith: 'a' };
  const born: DateTimeOperators = { $recent: { days: 7 }, $dayOfWeek: [1] };
  const home: GeospatialOperators = { $near: { center: { lat: 1, lng: 2 }, maxDistanceMeters: 1 } };
  const lat: OperatorExpression<number> = { $gt: 1 };
  filter(users, { age, tags, name, born, home, 'home.lat': lat });
  // @ts-expect-error text operators at a number
  filter(users, { age: name });
  expectTypeOf<'$eq' | '$size' | '$match' | '$near' | '$age' | '$exists' | '$mod'>().toExtend<Operator>();
  expectTypeOf<Operator>().toExtend<`$${string}`>();
});
