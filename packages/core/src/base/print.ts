import { isSet } from './collections.ts';
import { isDecimal, plainValue } from './value-objects.ts';
import { isArray, isDate, isFunction, isObject, isPlainObject, isRegExp, isString, isValidDate } from './values.ts';

/**
 * Text that is equal exactly for equal plain data, written down to `levels` of nesting.
 * Functions and class instances other than Sets and value objects have no such text, so `identify` names them.
 */
export function print(value: unknown, identify: (value: object) => string, levels: number): string {
  const printPart = (part: unknown): string => (levels > 0 ? print(part, identify, levels - 1) : '...');
  if (isString(value)) return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (isArray(value)) return `[${value.map(printPart).join(',')}]`;
  if (isPlainObject(value)) {
    const entries = Object.entries(value).map(([key, part]) => `${printPart(key)}:${printPart(part)}`);
    return `{${entries.join(',')}}`;
  }
  if (isValidDate(value)) return value.toJSON();
  if (isDate(value) || isRegExp(value)) return String(value);
  if (isFunction(value)) return identify(value);
  if (!isObject(value)) return String(value);
  // The objects in a Set are found by identity, and may be cyclic.
  if (isSet(value)) return `Set[${Array.from(value, (part) => (isObject(part) ? identify(part) : printPart(part)))}]`;
  const plain = plainValue(value);
  if (plain === value) return identify(value);
  return `<${isDecimal(value) ? String(value) : printPart(plain)}>`;
}

/** A value as a message or a debug label shows it, cut short if it is long. */
export const show = (value: unknown): string => print(value, (part) => typeof part, 2).replace(/(.{80}).+/, '$1...');
