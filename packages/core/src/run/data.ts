import { FilterError } from '../expression/errors.ts';
import { show } from '../base/print.ts';
import { isObject } from '../base/values.ts';

/** A string is iterable too, but passing one is always a mistake. Solid's stores answer a read, and not `in`. */
export function checkData(data: unknown): void {
  if (!isObject(data) || !(data as Partial<Iterable<unknown>>)[Symbol.iterator]) {
    throw new FilterError('INVALID_DATA', `data needs an array or an iterable, not ${show(data)}.`);
  }
}
