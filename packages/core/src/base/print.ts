import { isArray, isDate, isFunction, isObject, isPlainObject, isRegExp, isString } from './values.ts';

/**
 * Text that is equal exactly for equal plain data, written down to `levels` of nesting.
 * Functions and class instances have no such text, so `identify` names them.
 */
export function print(value: unknown, identify: (value: object) => string, levels: number): string {
  const printPart = (part: unknown): string => (levels ? print(part, identify, levels - 1) : '...');
  if (isString(value)) return JSON.stringify(value);
  if (isArray(value)) return `[${value.map(printPart)}]`;
  if (isPlainObject(value)) return `{${Object.entries(value).map((entry) => entry.map(printPart).join(':'))}}`;
  if (isDate(value)) return value.toJSON() ?? `${value}`;
  return isFunction(value) || (isObject(value) && !isRegExp(value))
    ? identify(value)
    : String(value) + (typeof value === 'bigint' ? 'n' : '');
}

/** A value as a message or a debug label shows it, cut short if it is long. */
export const show = (value: unknown): string => print(value, (part) => typeof part, 2).replace(/(.{80}).+/, '$1...');
