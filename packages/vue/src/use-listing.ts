import type { DeclaredRow } from '@cribble/core';
import type { FacetField, RangeField } from '@cribble/core/listing';
import {
  createListingSignals,
  type FacetCheck,
  type ListingActions,
  type ListingConfigFor,
  type ListingData,
  type ListingValues,
  type PathIn,
} from '@cribble/core/reactive';
import { countTriggers } from './count-triggers.ts';
import { withDefaults } from './defaults.ts';
import { read, type Input } from './inputs.ts';
import { createListingHost } from './listing-host.ts';
import { setOnEdit } from './set-on-edit.ts';
import { toRefs, type Refs } from './use-model.ts';

/** What `useListing` returns. `state` and `selected` are writable. */
export interface UseListingResult<
  T,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
>
  extends Refs<ListingValues<T, Facet, Range, Row>, 'state' | 'selected'>, ListingActions<Row, Facet, Range> {}

/**
 * A whole list page over rows or an async source: search, facets, ranges, sorting and paging.
 *
 * @example
 * const { items, facets, setSearch, toggle } = useListing(cities, { searchFields: ['name'], facets: { country: {} } });
 */
export function useListing<
  T,
  Facet extends FacetField<T> | PathIn<Fields> = FacetField<T>,
  Range extends RangeField<T> | PathIn<Fields> = RangeField<T>,
  Named extends string = never,
  Fields = unknown,
>(
  data: Input<ListingData<T>>,
  config?: Input<(ListingConfigFor<T, Facet, Range, Fields> & FacetCheck<DeclaredRow<T, Fields>, Named>) | undefined>,
): UseListingResult<T, Facet, Range, DeclaredRow<T, Fields>>;
export function useListing<
  T,
  Facet extends FacetField<T> = FacetField<T>,
  Range extends RangeField<T> = RangeField<T>,
  Named extends string = never,
>(
  data: Input<ListingData<T>>,
  config?: Input<(ListingConfigFor<T, Facet, Range> & FacetCheck<T, Named>) | undefined>,
): UseListingResult<T, Facet, Range> {
  const { values, actions, setters } = createListingSignals<T, Facet, Range>(createListingHost(), {
    data: () => read(data),
    revision: countTriggers(data),
    config: withDefaults(config as Input<object | undefined>),
  });
  const state = setOnEdit(values.state, setters.state);
  const selected = setOnEdit(values.selected, setters.selected);
  return toRefs<ListingValues<T, Facet, Range>, typeof actions, 'state' | 'selected'>(
    { values: { ...values, state, selected }, actions },
    data,
    setters,
  );
}
