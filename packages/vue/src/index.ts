export { filter, FilterError } from '@cribble/core';
export type * from '@cribble/core';
export type { FacetEntry, ListingConfig, ListingResult, ListingState, ListingStateInput } from '@cribble/core/listing';
export type {
  FilterData,
  FilterDefaults,
  ListingData,
  ListingSource,
  UrlBridge,
  UseDebouncedFilterOptions,
  UseListingConfig,
  UsePaginatedFilterOptions,
} from '@cribble/core/reactive';

export { provideFilterOptions } from './defaults.ts';
export type { ExpressionInput, Input } from './inputs.ts';
export { useDebouncedFilter, type UseDebouncedFilterResult } from './use-debounced-filter.ts';
export { useFilter, type UseFilterResult } from './use-filter.ts';
export { useFilteredState, type UseFilteredStateResult } from './use-filtered-state.ts';
export { useListing, type UseListingResult } from './use-listing.ts';
export { usePaginatedFilter, type UsePaginatedFilterResult } from './use-paginated-filter.ts';
