import type { PathOption } from '../types/options.ts';

/** What tells one row from the others. */
export type RowKey = string | number | bigint | Date;

// Declared as a method, so that a key for wider rows fits narrower ones and the other way round.
type KeyFunction<T> = { keyOf(row: T): RowKey }['keyOf'];

/** The path of a row's key, or the function that gives it. */
export type KeyOption<T = unknown> = PathOption<T> | KeyFunction<T>;

/** The options of `createIndex`. */
export interface IndexOptions<T = unknown> {
  /** Lets the index follow edits. Each row needs a key of its own. */
  key?: KeyOption<T> | undefined;
}

/** Changes to the rows of an index. */
export interface IndexEdit<T> {
  /** Each replaces the row that has its key, in that row's place, or else is appended. */
  put?: readonly T[] | undefined;
  /** The keys of the rows to remove, before any is put. A key that no row has is ignored. */
  remove?: readonly RowKey[] | undefined;
}

/** A snapshot of rows that answers queries faster than an array. Pass it wherever data is expected. */
export interface RowIndex<T> extends Iterable<T> {
  /** How many rows it holds. */
  readonly length: number;
  /** A new index with these changes. This one keeps answering as it did. It needs a `key`. */
  with(edit: IndexEdit<T>): RowIndex<T>;
  /** A new index over these rows. With a `key`, what was built is kept for the rows that are the very same objects. */
  withRows(rows: Iterable<T>): RowIndex<T>;
}
