export { fromSearchParams, type FromSearchParamsOptions } from './from-search-params.ts';
export type { SearchParams, SearchParamsInput } from './search-params.ts';
export { toSearchParams } from './to-search-params.ts';
