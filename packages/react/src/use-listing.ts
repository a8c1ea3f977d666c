import type { DeclaredRow } from '@cribble/core';
import type { FacetField, RangeField } from '@cribble/core/listing';
import {
  createListingModel,
  type ListingActions,
  type ListingConfigFor,
  type ListingData,
  type ListingValues,
  type PathIn,
  type UseListingConfig,
} from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `useListing` returns. */
export interface UseListingResult<
  T,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
>
  extends ListingValues<T, Facet, Range, Row>, ListingActions<Row, Facet, Range> {}

/**
 * A whole list page over rows or an async source: search, facets, ranges, sorting and paging. The config and the
 * source may be written inline.
 *
 * @example
 * const { items, facets, setSearch, toggle } = useListing(cities, { searchFields: ['name'], facets: { country: {} } });
 */
export function useListing<
  T,
  Facet extends FacetField<T> | PathIn<Fields> = FacetField<T>,
  Range extends RangeField<T> | PathIn<Fields> = RangeField<T>,
  Fields = unknown,
>(
  data: ListingData<T>,
  config?: ListingConfigFor<T, Facet, Range, Fields>,
): UseListingResult<T, Facet, Range, DeclaredRow<T, Fields>>;
export function useListing<T, Facet extends FacetField<T> = FacetField<T>, Range extends RangeField<T> = RangeField<T>>(
  data: ListingData<T>,
  config?: ListingConfigFor<T, Facet, Range>,
): UseListingResult<T, Facet, Range> {
  return useModel(createListingModel<T, Facet, Range>, config as UseListingConfig<T, Facet, Range> | undefined, data);
}
