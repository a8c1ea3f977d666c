export type Fields = Record<string, unknown>;

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** An object that is not an array. */
export const isRecord = (value: unknown): value is Fields => isObject(value) && !isArray(value);

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

export const isNullish = (value: unknown): value is null | undefined => value === null || value === undefined;

/** Unlike `instanceof`, the tag also holds for values from an iframe or a test runner's sandbox. */
export const hasTag = (value: unknown, tag: `[object ${string}]`): boolean =>
  isObject(value) && Object.prototype.toString.call(value) === tag;

export const isRegExp = (value: unknown): value is RegExp => hasTag(value, '[object RegExp]');

/** Looking for the method first is quicker than making the tag of each object. */
export const isDate = (value: unknown): value is Date =>
  isObject(value) && value.getTime !== undefined && hasTag(value, '[object Date]');

export const isFiniteNumber = Number.isFinite as (value: unknown) => value is number;

/** A number or a bigint that has a place in an order, which `NaN` has not. */
export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' ? !Number.isNaN(value) : typeof value === 'bigint';

/** Whether the value is a `Date` that holds a time. */
export const isValidDate = (value: unknown): value is Date => isDate(value) && !Number.isNaN(Number(value));

/** A quick sign that an object of a row is no array, `Set`, `Map` or `Date`. Not every plain object has it. */
export const isMadeByObject = (value: object): boolean => value.constructor === Object;

/** An object literal, from this realm or another, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** An object's own keys, without those whose value is `undefined`. */
export const definedKeys = (fields: unknown): string[] =>
  Object.keys(fields as Fields).filter((key) => (fields as Fields)[key] !== undefined);
