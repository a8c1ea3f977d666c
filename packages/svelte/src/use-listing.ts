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
import { onMount } from 'svelte';
import { withDefaults } from './defaults.ts';
import { toGetter, type Input } from './inputs.ts';
import { componentContext } from './owner.ts';
import { toStores, type Stores } from './use-model.ts';

/** What `useListing` returns. `state` and `selected` are writable. */
export interface UseListingResult<
  T,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
>
  extends Stores<ListingValues<T, Facet, Range, Row>, 'state' | 'selected'>, ListingActions<Row, Facet, Range> {}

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
  return toStores(data, (host, rows, publish) =>
    createListingSignals<T, Facet, Range>(
      { ...host, onMount: whenMounted },
      { ...rows, config: withDefaults(toGetter(config as Input<object | undefined>, publish)) },
    ),
  );
}

function whenMounted(run: () => void): void {
  if (componentContext()) onMount(run);
  else run();
}
