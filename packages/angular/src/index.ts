export { filter, FilterError, omitEmpty } from '@cribble/core';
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

export { DebouncedFilterService } from './debounced-filter.service.ts';
export { provideFilterOptions } from './defaults.ts';
export { FilterPipe } from './filter.pipe.ts';
export { FilterService } from './filter.service.ts';
export { injectDebouncedFilter, type InjectDebouncedFilterResult } from './inject-debounced-filter.ts';
export { injectFilter, type InjectFilterResult } from './inject-filter.ts';
export { injectFilteredState, type InjectFilteredStateResult } from './inject-filtered-state.ts';
export { injectListing, type InjectListingResult } from './inject-listing.ts';
export { injectPaginatedFilter, type InjectPaginatedFilterResult } from './inject-paginated-filter.ts';
export { PaginatedFilterService } from './paginated-filter.service.ts';
export type { ExpressionInput, MaybeSignal } from './signals.ts';
