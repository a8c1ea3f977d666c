import { select } from '@cribble/core';
import { expectTypeOf, test } from 'vitest';

declare const orders: { id: number; at: Date; home?: { city: string; zip: string }; items: { sku: string; n: 1 }[] }[];

test('literal paths give the type of what is kept', () => {
  expectTypeOf(select(orders, ['at', 'home.city', 'items[].sku'])).toEqualTypeOf<
    { at: Date; home?: { city: string }; items: { sku: string }[] }[]
  >();
});

test('other fields give a record', () => {
  expectTypeOf(select(orders, ['id'] as string[])).toEqualTypeOf<Record<string, unknown>[]>();
  expectTypeOf(select(orders, { key: 'id' })).toEqualTypeOf<Record<string, unknown>[]>();
});
