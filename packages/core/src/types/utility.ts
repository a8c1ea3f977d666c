import type { AnyFunction, Opaque, Primitive } from './values.ts';

/** `T` with every key optional, at any depth. */
export type DeepPartial<T> = T extends Primitive | Opaque | AnyFunction
  ? T
  : { [Key in keyof T]?: DeepPartial<T[Key]> };

/** A constraint for rows that are objects. */
export type Filterable = object;

/** An array of rows that are objects. */
export type FilterableArray<T extends Filterable = Filterable> = T[];

/** What `filterLazy` returns. */
export type LazyFilterIterator<T> = Generator<T, void, undefined>;

/** The figures of one measured run. */
export interface PerformanceMetrics {
  /** In milliseconds. */
  executionTime: number;
  /** How many rows matched. */
  matchedCount: number;
  /** How many rows there were. */
  totalCount: number;
  /** The share that matched, from 0 to 100. */
  matchRate: number;
  /** Whether the result came from the cache. */
  cacheHit: boolean;
}

/** What a result is remembered under. */
export type CacheKey = string;

/** A remembered result. */
export interface CacheEntry<T> {
  /** The matching rows. */
  result: T[];
  /** When it was stored, in epoch milliseconds. */
  timestamp: number;
  /** How often it was served. */
  hits: number;
}
