import { storeOf } from '../indexing/create-index.ts';
import type { DecidedBy } from '../types/values.ts';
import { readConfig } from './config.ts';
import { queryStore } from './query-store.ts';
import type { FacetField, Listing, ListingConfig, ListingResult, RangeField } from './types.ts';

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
  Facet extends FacetField<T> = FacetField<T>,
  Range extends RangeField<T> = RangeField<T>,
>(rows: Iterable<T>, config?: ListingConfig<DecidedBy<T, T>, Facet, Range>): Listing<T, Facet, Range> {
  const resolved = readConfig(config);
  const store = storeOf(rows);
  return { query: (state) => queryStore(store, resolved, state) as ListingResult<T, Facet, Range> };
}
