export type Fields = Record<string, unknown>;

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

export const isRegExp = (value: unknown): value is RegExp => value instanceof RegExp;

export const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

/** A number or a bigint that has a place in an order, which `NaN` has not. */
export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' ? value === value : typeof value === 'bigint';

/** Whether the value is a `Date` that holds a time. */
export const isValidDate = (value: unknown): value is Date => value instanceof Date && !Number.isNaN(value.getTime());

/** An object literal, from this realm or another, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isIntegerIn = (value: unknown, low: number, high: number): value is number =>
  Number.isInteger(value) && (value as number) >= low && (value as number) <= high;

export const isListOf = <T>(value: unknown, isEntry: (entry: unknown) => entry is T): value is readonly T[] =>
  isArray(value) && [...value].every(isEntry);

/** Whether the value is an object that has only keys of `checks`, each of them `undefined` or passing its check. */
export const hasShape = (value: unknown, checks: Record<string, (value: unknown) => boolean>): value is Fields =>
  isObject(value) &&
  !isArray(value) &&
  Object.entries(value).every(
    ([key, entry]) => entry === undefined || (Object.hasOwn(checks, key) && checks[key]!(entry)),
  );
