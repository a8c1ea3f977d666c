import type { FacetField, RangeField } from '@cribble/core/listing';
import {
  createListingModel,
  type ListingActions,
  type ListingConfigFor,
  type ListingData,
  type ListingValues,
  type UseListingConfig,
} from '@cribble/core/reactive';
import { useModel } from './use-model.ts';

/** What `useListing` returns. */
export interface UseListingResult<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>>
  extends ListingValues<T, Facet, Range>, ListingActions<T, Facet, Range> {}

/**
 * A whole list page over rows or an async source: search, facets, ranges, sorting and paging. The config and the
 * source may be written inline.
 *
 * @example
 * const { items, facets, setSearch, toggle } = useListing(cities, { searchFields: ['name'], facets: { country: {} } });
 */
export function useListing<T, Facet extends FacetField<T> = FacetField<T>, Range extends RangeField<T> = RangeField<T>>(
  data: ListingData<T>,
  config?: ListingConfigFor<T, Facet, Range>,
): UseListingResult<T, Facet, Range> {
  return useModel(createListingModel<T, Facet, Range>, config as UseListingConfig<T, Facet, Range> | undefined, data);
}
