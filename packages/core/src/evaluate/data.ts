import { FilterError, show } from '../expression/errors.ts';
import { isFunction, isObject } from '../expression/values.ts';

export function refuseData(data: unknown): never {
  throw new FilterError(
    'INVALID_DATA',
    `The data needs to be an array or another iterable of rows, not ${show(data)}.`,
  );
}

/** A string is iterable too, but passing one is always a mistake. */
export function checkData(data: unknown): void {
  if (!isObject(data) || !isFunction((data as Partial<Iterable<unknown>>)[Symbol.iterator])) refuseData(data);
}
