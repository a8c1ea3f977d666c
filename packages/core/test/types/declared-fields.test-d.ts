import { Temporal } from '@js-temporal/polyfill';
import dayjs, { type Dayjs } from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { expectTypeOf, test } from 'vitest';
import { defineFields } from '../../src/fields/index.ts';
import { filter, type Expression, type FilterOptions } from '../../src/index.ts';
import { createListing, type ListingState, type RangeSummary } from '../../src/listing/index.ts';
import { parseExpression } from '../../src/json/index.ts';
import { parseQuery } from '../../src/query/index.ts';
import { search } from '../../src/search/index.ts';
import { createSqlListing, toSql, type SqlClient, type SqlSchema } from '../../src/sql/index.ts';
import { fromSearchParams, toSearchParams } from '../../src/url/index.ts';

interface Product {
  name: string;
  size: 'S' | 'M';
  price: string;
  cost: number;
  maker: { since: string };
}
declare const products: Product[];
declare const client: SqlClient;
declare const schema: SqlSchema;

const fields = defineFields<Product>()({
  name: { type: 'text', search: true },
  size: { type: 'text', values: ['S', { value: 'M', label: 'Medium' }], facet: true },
  price: { type: 'number', range: true },
  'maker.since': 'date',
  margin: { type: 'number', get: (product) => Number(product.price) - product.cost },
});

test('a declaration is checked against the row', () => {
  // @ts-expect-error no such path
  defineFields<Product>()({ nmae: 'text' });
  // @ts-expect-error no such type
  defineFields<Product>()({ name: 'txet' });
  // @ts-expect-error no such key
  defineFields<Product>()({ name: { type: 'text', serach: true } });
  filter(
    products,
    { cost: 1, any: { $gt: '1' } },
    { fields: defineFields()({ any: { type: 'number', get: () => 1 } }) },
  );
});

test('expressions and options follow the declared types', () => {
  const found = filter(
    products,
    { price: { $gt: 10, $lt: null }, margin: { $gt: '3' } },
    { fields, orderBy: '-margin' },
  );
  expectTypeOf(found).toEqualTypeOf<Product[]>();
  filter(products, { maker: { since: { $gte: 2020 } }, $or: [{ name: 5 }, (row) => row.cost > 1] }, { fields });
  filter(products, { price: (price) => expectTypeOf(price).toEqualTypeOf<number | bigint | undefined>() }, { fields });
  search(products, 'a', { fields });
  filter(products, parseQuery<Product>('margin>1', { fields }), { fields });
  filter(products, parseExpression<Product>('{}', { fields }, { fields }), { fields });
  createListing(products, { fields, policy: { fields } });
  toSql({ margin: 1 }, schema, { fields });
  // @ts-expect-error no such field
  filter(products, { margni: 1 }, { fields });
  // @ts-expect-error a number has no text operators
  filter(products, { price: { $startsWith: '1' } }, { fields });
  // @ts-expect-error no such field
  filter(products, {}, { fields, orderBy: 'margni' });
});

test('what was typed without the declaration can be used with it', () => {
  const expression = {} as Expression<Product>;
  const options: FilterOptions<Product> = { fields };
  filter(products, expression, { fields });
  filter(products, { $and: [expression, { margin: 1 }] }, { ...options, fields });
  filter<Product>(products, expression, { fields });
  filter(products, expression, { fields: ['name'] });
  createListing(products, { fields }).query({} as ListingState<Product>);
});

test('a listing has the declared facets and ranges, and those of its config', () => {
  const declared = createListing(products, { fields }).query({ page: '2', ranges: { price: { from: '1', to: null } } });
  expectTypeOf(declared.items).toEqualTypeOf<Product[]>();
  expectTypeOf<keyof typeof declared.facets>().toEqualTypeOf<'size'>();
  expectTypeOf<keyof typeof declared.ranges>().toEqualTypeOf<'price'>();

  const listing = createListing(products, {
    fields,
    facets: { margin: {}, price: {} },
    ranges: ['margin'],
    searchFields: ['margin'],
  });
  const { facets, ranges } = listing.query({ selected: { margin: ['3'] }, orderBy: 'margin' });
  expectTypeOf<keyof typeof facets>().toEqualTypeOf<'size' | 'margin' | 'price'>();
  expectTypeOf(ranges).toEqualTypeOf<{ price: RangeSummary; margin: RangeSummary }>();
  expectTypeOf(facets.price[0]!.value).toEqualTypeOf<number | null>();

  const state = fromSearchParams('', { fields });
  expectTypeOf(state.page).toEqualTypeOf<number | undefined>();
  listing.query(state);
  toSearchParams(state, { fields });
  const answer = createSqlListing(client, schema, { fields }).query(state);
  expectTypeOf(answer).resolves.toHaveProperty('items').toEqualTypeOf<Product[]>();
});

test('value objects, Sets, Maps and the sort keys of tables need no declaration', () => {
  const rows: {
    at: Dayjs;
    on: Temporal.PlainDate;
    made: Date;
    sum: Decimal;
    tags: Set<string>;
    stock: Map<string, number>;
  }[] = [];
  filter(rows, { at: { $gt: '2024-01-01' }, on: { $lt: DateTime.now() }, 'on.year': 2024, made: { $lte: dayjs() } });
  filter(rows, {
    sum: { $between: [1, new Decimal(2)] },
    tags: { $size: 1, $in: new Set(['a']) },
    'stock.a': { $gt: 1 },
  });
  filter(
    rows,
    { tags: new Set(['a']), on: Temporal.Now.plainDateISO() },
    { orderBy: [null, { field: 'at', direction: 'DESC', nulls: 'first' }] },
  );
  const { facets } = createListing(rows, { facets: { sum: {}, tags: {} }, ranges: ['at', 'sum'] }).query();
  expectTypeOf(facets.sum[0]!.value).toEqualTypeOf<number>();
  // @ts-expect-error text is no number without a declaration
  filter(rows, { sum: { $gt: '1' } });
});
