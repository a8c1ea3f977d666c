import { storeOf } from '../indexing/store-of.ts';
import type { DeclaredRow, PathIn } from '../types/declared.ts';
import { readConfig } from './config.ts';
import { queryStore } from './query-store.ts';
import type { ConfigFor, FacetField, Listing, ListingResult, RangeField } from './types.ts';

/**
 * Prepares rows, or an index, for a list page with search, facets, ranges, sorting and paging. It keeps what it builds,
 * so do not edit the rows afterwards.
 *
 * @example
 * const listing = createListing(cities, { searchFields: ['name'], facets: { country: {} }, ranges: ['population'] });
 * const { items, facets } = listing.query({ search: 'san', selected: { country: ['ES'] } });
 */
export function createListing<
  T,
  Facet extends FacetField<T> | PathIn<Fields> = FacetField<T>,
  Range extends RangeField<T> | PathIn<Fields> = RangeField<T>,
  Fields = unknown,
>(rows: Iterable<T>, config?: ConfigFor<T, Facet, Range, Fields>): Listing<T, Facet, Range, DeclaredRow<T, Fields>> {
  const resolved = readConfig(config);
  const store = storeOf(rows);
  return {
    query: (state) => queryStore(store, resolved, state) as ListingResult<T, Facet, Range, DeclaredRow<T, Fields>>,
  };
}
