import { defineFields } from '@cribble/core/fields';
import { expectTypeOf, test } from 'vitest';
import { useFilter, useFilteredState, useListing, usePaginatedFilter } from '../src/index.ts';

interface Product {
  name: string;
  price: string;
}
declare const products: Product[];

const fields = defineFields<Product>()({
  price: { type: 'number', range: true },
  letters: { type: 'number', facet: true, get: (product) => product.name.length },
});

test('the hooks know a declaration', () => {
  expectTypeOf(useFilter(products, { letters: { $gt: '3' } }, { fields }).filtered.value).toEqualTypeOf<Product[]>();
  usePaginatedFilter(products, { price: { $gt: 1 } }, { fields, orderBy: '-letters', pageSize: 5 });
  useFilteredState(products, {}, { fields }).setExpression({ letters: 3 });
  // @ts-expect-error no such field
  useFilter(products, { leters: 3 }, { fields });
});

test('a listing has the declared facets and ranges', () => {
  const listing = useListing(products, { fields, initialState: { page: '2' } });
  expectTypeOf(listing.items.value).toEqualTypeOf<Product[]>();
  expectTypeOf(listing.selected.value).toEqualTypeOf<{ letters: number[] }>();
  expectTypeOf(listing.state.value.page).toEqualTypeOf<number | undefined>();
  listing.toggle('letters', '3');
  listing.setRange('price', { from: '1', to: null });
  // @ts-expect-error not a facet
  listing.toggle('name', 'a');
});
