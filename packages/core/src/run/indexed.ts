import type { PreparedQuery } from '../compile/prepare.ts';

/** The key under which an index offers its own way to run a query, so that `filter` need not bundle the index. */
export const INDEXED: unique symbol = Symbol.for('cribble');

export interface IndexedRows<T> {
  readonly rows: readonly T[];
  /** The first `count` matches in the query's order. */
  select(query: PreparedQuery, count: number): T[];
  count(query: PreparedQuery): number;
}

type Indexed<T> = { [INDEXED]?: IndexedRows<T> };

export const indexOf = <T>(data: Iterable<T> | AsyncIterable<T>): IndexedRows<T> | undefined =>
  (data as Indexed<T>)[INDEXED];
