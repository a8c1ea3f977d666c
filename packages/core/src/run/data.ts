import { FilterError } from '../expression/errors.ts';
import { show } from '../base/print.ts';
import { isObject } from '../base/values.ts';

/** A string is iterable too, but passing one is always a mistake. */
export function checkData(data: unknown): void {
  // The iterator is read, since `in` does not find it on a store of Solid's.
  if (!isObject(data) || !(data as Partial<Iterable<unknown>>)[Symbol.iterator]) {
    throw new FilterError('INVALID_DATA', `data needs an array or an iterable, not ${show(data)}.`);
  }
}

/** Whether a row that was read from an array is a hole in it, and not an `undefined` that it holds. */
export function isHole(row: unknown, at: number, rows: readonly unknown[] | undefined): boolean {
  return row === undefined && rows !== undefined && !(at in rows);
}
