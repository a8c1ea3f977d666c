import type { DeclaredRow } from '@cribble/core';
import { afterNextRender } from '@angular/core';
import type { FacetField, RangeField } from '@cribble/core/listing';
import {
  createListingSignals,
  type FacetCheck,
  type ListingActions,
  type ListingConfigFor,
  type ListingData,
  type ListingValues,
  type PathIn,
  type SignalHost,
} from '@cribble/core/reactive';
import { asError } from './failures.ts';
import { injectModel } from './inject-model.ts';
import { injectStartTask } from './pending-tasks.ts';
import type { MaybeSignal, Signals } from './signals.ts';

/** What `injectListing` returns. */
export interface InjectListingResult<
  T,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
>
  extends Signals<ListingValues<T, Facet, Range, Row>>, ListingActions<Row, Facet, Range> {}

/**
 * A whole list page over rows or an async source: search, facets, ranges, sorting and paging.
 *
 * @example
 * readonly list = injectListing(this.cities, { searchFields: ['name'], facets: { country: {} } });
 */
export function injectListing<
  T,
  Facet extends FacetField<T> | PathIn<Fields> = FacetField<T>,
  Range extends RangeField<T> | PathIn<Fields> = RangeField<T>,
  Named extends string = never,
  Fields = unknown,
>(
  data: MaybeSignal<ListingData<T>>,
  config?: MaybeSignal<
    (ListingConfigFor<T, Facet, Range, Fields> & FacetCheck<DeclaredRow<T, Fields>, Named>) | undefined
  >,
): InjectListingResult<T, Facet, Range, DeclaredRow<T, Fields>>;
export function injectListing<
  T,
  Facet extends FacetField<T> = FacetField<T>,
  Range extends RangeField<T> = RangeField<T>,
  Named extends string = never,
>(
  data: MaybeSignal<ListingData<T>>,
  config?: MaybeSignal<(ListingConfigFor<T, Facet, Range> & FacetCheck<T, Named>) | undefined>,
): InjectListingResult<T, Facet, Range> {
  const create = (host: SignalHost, inputs: { data: () => ListingData<T>; options: () => object | undefined }) =>
    createListingSignals<T, Facet, Range>(
      // An effect runs before the component's first render, which has to match the server's.
      { ...host, onMount: (run) => afterNextRender(run), startTask: injectStartTask() },
      { data: inputs.data, config: inputs.options },
    );
  return injectModel(injectListing, create, { data, options: config }, asError);
}
