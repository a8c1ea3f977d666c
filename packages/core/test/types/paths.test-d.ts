import { expectTypeOf, test } from 'vitest';
import { filter, type NestedKeyOf, type PathValue } from '../../src/index.ts';
import { shapes, users, type Shape, type User } from './rows.ts';

test('NestedKeyOf', () => {
  expectTypeOf<NestedKeyOf<Pick<User, 'born' | 'tags' | 'address' | 'orders'>>>().toEqualTypeOf<
    | 'born'
    | 'tags'
    | 'address'
    | 'address.city'
    | 'address.zip'
    | 'orders'
    | 'orders.total'
    | 'orders.items'
    | 'orders.items.sku'
  >();
  expectTypeOf<NestedKeyOf<Shape | null>>().toEqualTypeOf<'kind' | 'radius' | 'size' | 'size.width'>();
  expectTypeOf<NestedKeyOf<{ id: 1; save(): void; seen: Set<1> }>>().toEqualTypeOf<'id' | 'seen'>();
  expectTypeOf<NestedKeyOf<{ meta: unknown }>>().toEqualTypeOf<'meta' | `meta.${string}`>();
  expectTypeOf<NestedKeyOf<unknown>>().toEqualTypeOf<string>();
});

test('PathValue', () => {
  expectTypeOf<PathValue<User, 'home.lat'>>().toEqualTypeOf<number>();
  expectTypeOf<PathValue<User, 'nickname'>>().toEqualTypeOf<string | null | undefined>();
  expectTypeOf<PathValue<User, 'address.city'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<PathValue<User, 'orders.items.sku'>>().toEqualTypeOf<string>();
  expectTypeOf<PathValue<User, 'orders.0.total'>>().toEqualTypeOf<number | undefined>();
  expectTypeOf<PathValue<User, 'home.*'>>().toEqualTypeOf<number>();
  expectTypeOf<PathValue<User, 'name' | 'age'>>().toEqualTypeOf<string | number>();
  expectTypeOf<PathValue<Shape, 'size.width'>>().toEqualTypeOf<number | undefined>();
  expectTypeOf<PathValue<{ pair: [string, number] }, 'pair.1'>>().toEqualTypeOf<number>();
  expectTypeOf<PathValue<User, 'address.town'>>().toBeNever();
});

test('nested and dotted paths mix', () => {
  filter(users, { address: { city: 'B%' }, 'address.zip': { $gt: 1 }, orders: { 'items.sku': 'a', $size: 1 } });
  filter(users, { orders: { items: { sku: { $startsWith: 'a' } } }, address: { $exists: true } });
  // @ts-expect-error no such key
  filter(users, { age: 1, nme: 'a' });
  // @ts-expect-error no such dotted path
  filter(users, { 'address.town': 'a' });
  // @ts-expect-error no such nested key
  filter(users, { address: { city: 'a', town: 'a' } });
  // @ts-expect-error wrong operand at a dotted path
  filter(users, { 'orders.total': { $gt: 'a' } });
  // @ts-expect-error a member of RegExp is no key of the row
  filter(users, { source: 'a' });
  // @ts-expect-error no path leads into a date
  filter(users, { 'born.getTime': 1 });
  // @ts-expect-error an object is not text
  filter(users, { address: 'Berlin' });
});

test('indexes and stars', () => {
  filter(users, {
    'tags.0': 'a',
    'orders.1.total': { $gt: 1 },
    'orders.0.items.0.sku': 'a',
    orders: { 0: { total: 1 } },
  });
  filter(users, { 'address.*': 'a', '*.city': 'a', 'orders.*.total': { $gt: 1 } });
  filter([[1, 2]], { 0: 1, $size: 2 });
  // @ts-expect-error wrong operand past an index
  filter(users, { 'orders.0.total': 'a' });
  // @ts-expect-error no such key past an index
  filter(users, { 'orders.0.totl': 1 });
  // @ts-expect-error not an array
  filter(users, { 'name.0': 'a' });
});

test('keys that need escaping', () => {
  const rows = [{ $price: 1, 'excl. VAT': 2, 2024: 3, cost: { $net: 4 } }];
  filter(rows, { '\\$price': { $gt: 1 }, 'excl. VAT': 2, 'excl\\. VAT': 2, 2024: 3, cost: { '\\$net': 4 } });
  // @ts-expect-error it would be read as an operator
  filter(rows, { $price: 1 });
  // @ts-expect-error still typed
  filter(rows, { '\\$price': 'a' });
  // @ts-expect-error still typed
  filter(rows, { 'excl\\. VAT': 'a' });
});

test('unions offer the paths of every member', () => {
  filter(shapes, { kind: 'circle', radius: { $gt: 1 }, 'size.width': 2 });
  filter([{ id: 1 as number | string }], { id: [1, 'a', { $startsWith: 'a' }, { $mod: [2, 0] }] });
  // @ts-expect-error no member has it
  filter(shapes, { height: 1 });
  // @ts-expect-error no member is it
  filter(shapes, { kind: 'line' });
});

test('records', () => {
  const rows: { scores: Record<string, number>; byId: Record<number, { n: number }>; meta: unknown }[] = [];
  filter(rows, { 'scores.math': { $gt: 1 }, scores: { art: 1, $isEmpty: false }, 'byId.1.n': 1, 'meta.a.b': /a/ });
  filter([] as Record<string, number>[], { a: 1, $or: [{ b: { $gt: 1 } }] });
  // @ts-expect-error the values are numbers
  filter(rows, { 'scores.math': 'a' });
  // @ts-expect-error the values are numbers
  filter([] as Record<string, number>[], { a: 'a' });
});
