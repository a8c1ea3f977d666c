import { checkNesting, checkObjectCount } from './limits.ts';
import { isArray, isDate, isPlainObject } from '../base/values.ts';

/**
 * A copy of the plain objects, arrays and dates in a value, so that later edits to the original do not reach it.
 * Functions and class instances are kept as they are. `inspect` sees everything that is not an object or array.
 */
export function snapshot<T>(value: T, at = '', inspect?: (part: unknown) => void, depth = 0): T {
  let objects = 0;
  const copy = (part: unknown, level: number): unknown => {
    if (!isArray(part) && !isPlainObject(part)) {
      inspect?.(part);
      return isDate(part) ? new Date(part) : part;
    }
    checkNesting(level, at);
    checkObjectCount(++objects, at);
    return isArray(part)
      ? [...part].map((entry) => copy(entry, level + 1))
      : Object.fromEntries(Object.keys(part).map((key) => [key, copy(part[key], level + 1)]));
  };
  return copy(value, depth) as T;
}
