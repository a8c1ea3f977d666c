export { mergeOptions } from './options.ts';
export { withoutHashScroll } from './listing/address/hash-scroll.ts';
export { destinationOf } from './listing/address/browser-navigations.ts';
export type { RouterUrlOptions, UrlBridge } from './listing/address/url-bridge.ts';
export type * from './listing/types.ts';
export type * from './types.ts';
export type { PathIn } from '../types/declared.ts';

export { createDebouncedModel } from './render/debounced.ts';
export { createFilterModel } from './render/filter.ts';
export { createFilteredStateModel } from './render/filtered-state.ts';
export { createListingModel } from './render/listing.ts';
export type { Draft, RenderModel, RenderQueue, UpdateQueue } from './render/model.ts';
export { createPaginatedModel } from './render/paginated.ts';

export { createDebouncedSignals } from './signals/debounced.ts';
export type { ExpressionFunction, ExpressionValue, GetterCheck } from './signals/expression-getter.ts';
export { createFilterSignals, type SignalInputs } from './signals/filter.ts';
export { createFilteredStateSignals } from './signals/filtered-state.ts';
export type { Getters, SignalHost, SignalModel } from './signals/host.ts';
export { readExpression, readInput } from './signals/inputs.ts';
export { createListingSignals, type ListingInputs, type ListingSignals } from './signals/listing.ts';
export { createPaginatedSignals } from './signals/paginated.ts';
