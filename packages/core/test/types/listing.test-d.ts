import { createIndex } from '../../src/indexing/index.ts';
import { createListing, type FacetEntry, type ListingConfig, type RangeSummary } from '../../src/listing/index.ts';
import { buildTree, filterTree, pathTo } from '../../src/tree/index.ts';
import { expectTypeOf, test } from 'vitest';

interface Product {
  id: number;
  name: string;
  status: 'new' | 'used';
  tags: string[];
  stock?: boolean;
  added: Date;
  maker: { country: string | null };
}
declare const products: readonly Product[];

test('facets, ranges and sort keys are typed from the row', () => {
  const listing = createListing(createIndex(products), {
    where: { id: { $gt: 0 } },
    searchFields: ['name', { field: 'tags', weight: 2 }],
    facets: { status: {}, tags: { match: 'all' }, stock: {}, 'maker.country': {} },
    ranges: ['id', 'added'],
    orderBy: '-added',
  });
  const { items, facets, ranges } = listing.query({
    selected: { status: ['new'] },
    ranges: { id: { from: 1 } },
    orderBy: 'maker.country',
  });
  expectTypeOf(items).toEqualTypeOf<Product[]>();
  expectTypeOf(facets.status[0]!.value).toEqualTypeOf<'new' | 'used'>();
  expectTypeOf(facets.tags[0]!.value).toEqualTypeOf<string>();
  expectTypeOf(facets.stock[0]!.value).toEqualTypeOf<boolean | null>();
  expectTypeOf(ranges).toEqualTypeOf<{ id: RangeSummary; added: RangeSummary }>();

  // @ts-expect-error not a configured facet
  void facets.name;
  // @ts-expect-error not a value of the facet
  listing.query({ selected: { status: ['old'] } });
  // @ts-expect-error not a configured range
  listing.query({ ranges: { name: {} } });
  // @ts-expect-error no such field
  listing.query({ orderBy: 'nmae' });
});

test('a wrong config is an error', () => {
  // @ts-expect-error no such field
  createListing(products, { facets: { colour: {} } });
  // @ts-expect-error an object is no facet
  createListing(products, { facets: { maker: {} } });
  // @ts-expect-error a boolean is no range
  createListing(products, { ranges: ['stock'] });
  // @ts-expect-error no such field
  createListing(products, { searchFields: ['nmae'] });
  // @ts-expect-error no such field
  createListing(products, { where: { nmae: 'a' } });
});

test('a config can be declared apart, and rows need no type', () => {
  const config = { facets: { status: {} }, ranges: ['id'] } satisfies ListingConfig<Product>;
  expectTypeOf(createListing(products, config).query().facets).toEqualTypeOf<{
    status: FacetEntry<'new' | 'used'>[];
  }>();
  createListing([] as Record<string, unknown>[], { facets: { any: {} } }).query({ selected: { any: [1, 'a', null] } });
});

test('trees are typed from the row', () => {
  const tree = buildTree(products, { key: 'id', parentKey: 'maker.country' });
  expectTypeOf(filterTree(tree, { name: 'a%' })[0]!.children[0]!.id).toEqualTypeOf<number>();
  // @ts-expect-error no such field
  buildTree(products, { key: 'nid', parentKey: 'id' });
  // @ts-expect-error no such field
  pathTo(tree, { nmae: 'a' });
});
