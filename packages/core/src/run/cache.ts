import { keyOf } from '../base/key.ts';
import type { PreparedQuery } from '../compile/prepare.ts';

/** What the result cache has done since it was last cleared. */
export interface FilterCacheStats {
  /** Calls that were answered without reading a row. */
  hits: number;
  /** Calls that had to scan. */
  misses: number;
  /** How many different queries are remembered. */
  size: number;
}

/** The latest 100 queries, least recently used first. The data is held weakly, so its results go when it does. */
const results = new Map<string, WeakMap<object, { length: number; rows: unknown[] }>>();
let hits = 0;
let misses = 0;

/** The remembered result of a query, or else that of `scan`. The caller gets a copy, which it may edit. */
export function cached<T>(data: { readonly length: number }, query: PreparedQuery, scan: () => T[]): T[] {
  const key = keyOf([query.condition, query.settings]);
  const byData = results.get(key) ?? new WeakMap();
  results.delete(key);
  results.set(key, byData);
  if (results.size > 100) results.delete([...results.keys()][0]!);

  let entry = byData.get(data);
  if (entry?.length === data.length) hits++;
  else {
    misses++;
    byData.set(data, (entry = { length: data.length, rows: scan() }));
  }
  return entry.rows.slice() as T[];
}

/** Forgets every result that `enableCache` has kept, and resets the statistics. */
export function clearFilterCache(): void {
  results.clear();
  hits = misses = 0;
}

/** How often the result cache was hit and missed, and how many queries it holds. */
export function getFilterCacheStats(): FilterCacheStats {
  return { hits, misses, size: results.size };
}
