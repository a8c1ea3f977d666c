import { isSet } from '../base/collections.ts';
import { isValueObject } from '../base/value-objects.ts';
import { isArray, isDate, isFunction, isPlainObject, type Fields } from '../base/values.ts';
import { checkNesting, checkObjectCount } from './limits.ts';

export interface SnapshotOptions {
  /** Where the value stands, for the error if it is too large. */
  readonly at?: string;
  /** Called with every part that is not a plain object or an array. */
  readonly inspect?: (part: unknown) => void;
  /** How many levels it may have, if not as many as an expression. */
  readonly maxDepth?: number;
}

/**
 * A copy of the plain objects, arrays, Sets and dates in a value, so that later edits to the original do not reach it.
 * Functions, other class instances and the entries of a Set are kept as they are.
 */
export function snapshot<T>(value: T, { at = '', inspect, maxDepth }: SnapshotOptions = {}): T {
  let objects = 0;
  const copy = (part: unknown, depth: number): unknown => {
    if (!isArray(part) && !isPlainObject(part)) {
      inspect?.(part);
      if (isSet(part)) return new Set(part);
      // A Moment can be edited in place, as a Date can.
      if (isValueObject(part) && isFunction((part as Fields).clone)) return (part as { clone(): unknown }).clone();
      return isDate(part) ? new Date(part) : part;
    }
    objects += 1;
    checkNesting(depth, at, maxDepth);
    checkObjectCount(objects, at);
    return isArray(part)
      ? [...part].map((entry) => copy(entry, depth + 1))
      : Object.fromEntries(Object.keys(part).map((key) => [key, copy(part[key], depth + 1)]));
  };
  return copy(value, 0) as T;
}
