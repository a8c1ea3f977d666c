import type { DeclaredRow } from '@cribble/core';
import type { FacetField, RangeField } from '@cribble/core/listing';
import {
  createListingSignals,
  mergeOptions,
  readInput,
  type FacetCheck,
  type ListingActions,
  type ListingConfigFor,
  type ListingData,
  type ListingValues,
  type PathIn,
  type UseListingConfig,
} from '@cribble/core/reactive';
import { createRoot, onCleanup, runWithOwner } from 'solid-js';
import { useDefaults } from './context.ts';
import { host } from './host.ts';
import type { Accessors, MaybeAccessor } from './types.ts';
import { toAccessors } from './use-model.ts';

/** What `useListing` returns. */
export interface UseListingResult<
  T,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
>
  extends Accessors<ListingValues<T, Facet, Range, Row>>, ListingActions<Row, Facet, Range> {}

/**
 * A memo belongs to whatever runs as it is created, but a column has to outlive the query that first needs it. So each
 * gets a root of its own, which ends with the computation that called this.
 */
function nested(): typeof host.computed {
  const disposers: (() => void)[] = [];
  onCleanup(() => {
    for (const dispose of disposers.splice(0)) dispose();
  });
  return <V>(compute: () => V) => {
    const createInRoot = (dispose: () => void): (() => V) => {
      disposers.push(dispose);
      return host.computed(compute);
    };
    return runWithOwner(null, () => createRoot(createInRoot))!;
  };
}

/**
 * While async data reloads, Solid 2 holds back each change to what reads it. A router reloads data as the listing
 * changes the address, so there the listing reads a copy, which follows once the data has come.
 */
function lastLoaded<V>(read: () => V, isWanted: () => boolean): () => V {
  const live = host.computed(() => ({ value: read() }));
  const [copy, setCopy] = host.signal<{ value: V } | undefined>(undefined);
  host.watch(() => (isWanted() ? live() : undefined), setCopy);
  const current = host.computed(() => copy() ?? live());
  return () => current().value;
}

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
  data: MaybeAccessor<ListingData<T>>,
  config?: MaybeAccessor<
    (ListingConfigFor<T, Facet, Range, Fields> & FacetCheck<DeclaredRow<T, Fields>, Named>) | undefined
  >,
): UseListingResult<T, Facet, Range, DeclaredRow<T, Fields>>;
export function useListing<
  T,
  Facet extends FacetField<T> = FacetField<T>,
  Range extends RangeField<T> = RangeField<T>,
  Named extends string = never,
>(
  data: MaybeAccessor<ListingData<T>>,
  config?: MaybeAccessor<(ListingConfigFor<T, Facet, Range> & FacetCheck<T, Named>) | undefined>,
): UseListingResult<T, Facet, Range> {
  const defaults = useDefaults();
  return toAccessors(() => {
    const merged = host.computed((): UseListingConfig<T, Facet, Range> =>
      mergeOptions(defaults(), readInput<object | undefined>(config)),
    );
    const hasRouter = (): boolean => typeof merged().syncUrl === 'object';
    return createListingSignals<T, Facet, Range>(
      { ...host, nested },
      { data: lastLoaded(() => readInput<ListingData<T>>(data), hasRouter), config: lastLoaded(merged, hasRouter) },
    );
  });
}
