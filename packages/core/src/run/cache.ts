import { keyOf } from '../base/key.ts';
import { createLruCache } from '../base/lru-cache.ts';
import type { PreparedQuery } from '../compile/prepare.ts';
import { meaningOf } from '../expression/condition.ts';

/** What the result cache has done since it was last cleared. */
export interface FilterCacheStats {
  /** Calls that were answered without reading a row. */
  hits: number;
  /** Calls that had to scan. */
  misses: number;
  /** How many different queries are remembered. */
  size: number;
}

interface CachedResult {
  /** How many rows the data had. A push or a removal since then shows in it. */
  readonly length: number;
  readonly rows: unknown[];
}

const MAX_QUERIES = 100;

/** By query and then by data. The data is held weakly, so its results go when it does. */
const results = /* @__PURE__ */ createLruCache<WeakMap<object, CachedResult>>(MAX_QUERIES);
let hits = 0;
let misses = 0;

/** The remembered result of a query, or else that of `scan`. The caller gets a copy, which it may edit. */
export function cached<T>(data: { readonly length: number }, query: PreparedQuery, scan: () => T[]): T[] {
  const byData = results.get(keyOf([meaningOf(query.condition), query.settings]), () => new WeakMap());
  let result = byData.get(data);
  if (result?.length === data.length) {
    hits += 1;
  } else {
    misses += 1;
    result = { length: data.length, rows: scan() };
    byData.set(data, result);
  }
  return result.rows.slice() as T[];
}

/** Forgets every result that `enableCache` has kept, and resets the statistics. */
export function clearFilterCache(): void {
  results.clear();
  hits = 0;
  misses = 0;
}

/** How often the result cache was hit and missed, and how many queries it holds. */
export function getFilterCacheStats(): FilterCacheStats {
  return { hits, misses, size: results.size() };
}
