export type Fields = Record<string, unknown>;

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

/** Unlike `instanceof`, the tag also holds for values from an iframe or a test runner's sandbox. */
export const tagOf = (value: unknown): string | false => isObject(value) && {}.toString.call(value);

export const isRegExp = (value: unknown): value is RegExp => tagOf(value) === '[object RegExp]';

export const isDate = (value: unknown): value is Date => tagOf(value) === '[object Date]';

export const isFiniteNumber = Number.isFinite as (value: unknown) => value is number;

/** A number or a bigint that has a place in an order, which `NaN` has not. */
export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' ? value === value : typeof value === 'bigint';

/** Whether the value is a `Date` that holds a time. */
export const isValidDate = (value: unknown): value is Date => isDate(value) && isNumeric(+value);

/** An object literal, from this realm or another, or an object without a prototype. */
export const isPlainObject = (value: unknown): value is Fields =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
