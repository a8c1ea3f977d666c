export { clearFilterCache, getFilterCacheStats, type FilterCacheStats } from './evaluate/cache.ts';
export type { DebugNode } from './evaluate/debug-tree.ts';
export { explain, filterDebug, type DebugResult, type ExplainNode } from './evaluate/debug.ts';
export { compile, filter, matches, typedFilter } from './evaluate/filter.ts';
export { filterLazyAsync } from './evaluate/lazy-async.ts';
export {
  filterChunked,
  filterCount,
  filterExists,
  filterFirst,
  filterLazy,
  filterLazyChunked,
} from './evaluate/lazy.ts';
export { validateExpression, validateOptions } from './evaluate/validate.ts';
export { FilterError, type FilterErrorCode } from './expression/errors.ts';
export { omitEmpty } from './expression/omit-empty.ts';
export { isValidDate } from './expression/values.ts';
export * from './helpers/dates.ts';
export * from './helpers/geo.ts';
export * from './helpers/guards.ts';
export { PerformanceMonitor } from './helpers/performance-monitor.ts';
export { select } from './helpers/select.ts';
export type { Selected } from './helpers/select-types.ts';
export type * from './types/index.ts';
