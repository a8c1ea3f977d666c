import { checkNesting } from './limits.ts';
import { isArray, isPlainObject } from './values.ts';

/**
 * A copy of the plain objects, arrays and dates in a value, so that later edits to the original do not reach it.
 * Functions and class instances are kept as they are.
 */
export function snapshot<T>(value: T, at = '', depth = 0): T {
  if (typeof value !== 'object') return value;
  if (value instanceof Date) return new Date(value) as T;
  if (isArray(value)) {
    checkNesting(depth, at);
    return [...value].map((entry) => snapshot(entry, at, depth + 1)) as T;
  }
  if (!isPlainObject(value)) return value;
  checkNesting(depth, at);
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, snapshot(entry, at, depth + 1)])) as T;
}
