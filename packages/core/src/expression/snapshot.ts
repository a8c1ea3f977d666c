import { checkNesting } from './limits.ts';
import { isArray, isDate, isPlainObject } from './values.ts';

/**
 * A copy of the plain objects, arrays and dates in a value, so that later edits to the original do not reach it.
 * Functions and class instances are kept as they are. `inspect` sees everything that is not an object or array.
 */
export function snapshot<T>(value: T, at = '', inspect?: (part: unknown) => void, depth = 0): T {
  if (!isArray(value) && !isPlainObject(value)) {
    inspect?.(value);
    return isDate(value) ? (new Date(value) as T) : value;
  }
  checkNesting(depth, at);
  const copy = (entry: unknown): unknown => snapshot(entry, at, inspect, depth + 1);
  return (
    isArray(value) ? [...value].map(copy) : Object.fromEntries(Object.keys(value).map((key) => [key, copy(value[key])]))
  ) as T;
}
