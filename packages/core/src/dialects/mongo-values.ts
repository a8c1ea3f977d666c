import { isDate, isFunction, isNullish, isObject, isRegExp, isString, type Fields } from '../base/values.ts';
import { validator } from '../expression/validators.ts';
import { isDateLike } from '../base/dates.ts';
import { anyOf, atPath, nothing, oneValueAt, type Keys } from './build.ts';
import { copyValue, ORDERABLE, regexCondition } from './operands.ts';
import { check, unsupported } from './place.ts';

// MongoDB compares only values of one type, where Cribble reads ISO text and epoch numbers as dates.

/** Flags that make a RegExp keep state or report more mean nothing in a query. */
export const flagsOf = (pattern: RegExp): string => pattern.flags.replace(/[dgy]/g, '');

/** The condition that a value equals one of the entries. With `matchRegExps`, a RegExp entry matches text. */
export function equalsOneOf(keys: Keys, entries: readonly unknown[], at: string, matchRegExps = true): Fields {
  const plain: unknown[] = [];
  const dates: unknown[] = [];
  const isoTexts: unknown[] = [];
  const options: Fields[] = [];
  for (const entry of copyValue(entries, at)) {
    if (!isRegExp(entry)) (isDate(entry) ? dates : isDateLike(entry) ? isoTexts : plain).push(entry ?? null);
    else options.push(atPath(keys, matchRegExps ? regexCondition(entry.source, flagsOf(entry), at) : { $eq: entry }));
  }
  if (plain.length) options.push(atPath(keys, plain.length > 1 ? { $in: plain } : { $eq: plain[0] }));
  if (dates.length) options.push(oneValueAt(keys, { $type: 'date', $in: dates }));
  if (isoTexts.length) options.push(oneValueAt(keys, { $type: 'string', $in: isoTexts }));
  return anyOf(options);
}

export type Comparison = '$gt' | '$gte' | '$lt' | '$lte';

/** The character after the digits, so above any ISO text. */
const ABOVE_DATES = ':';

export function compares(keys: Keys, operator: Comparison, end: unknown, at: string): Fields {
  const isAbove = operator.startsWith('$g');
  const includesEnd = operator.endsWith('e');
  if (isNullish(end) || Number.isNaN(end)) return includesEnd ? equalsOneOf(keys, [end], at) : nothing();
  if (typeof end === 'boolean')
    return atPath(keys, { $in: [false, true].filter((value) => (value === end ? includesEnd : value === isAbove)) });
  if (isObject(end) && !isDate(end)) unsupported('The order of arrays and objects', 'Compare one of their fields', at);
  check(end, ORDERABLE, at);
  if (isDate(end)) return oneValueAt(keys, { $type: 'date', [operator]: new Date(end) });
  if (!isDateLike(end)) return atPath(keys, { [operator]: end });
  // A range compares text as text when one of its ends is no date.
  const range = isAbove ? { $or: [{ $between: [end, ABOVE_DATES] }, { $gt: ABOVE_DATES }] } : { $between: ['', end] };
  return includesEnd ? atPath(keys, range) : oneValueAt(keys, { $type: 'string', ...range, $ne: end });
}

/** By MongoDB's name and number of a type. `timestamp` is sift's name for a date. */
const TYPES: Record<string, Fields> = {
  number: { $or: [{ $type: 'number' }, { $type: 'bigint' }] },
  double: { $type: 'number' },
  int: { $type: 'number', $mod: [1, 0], $between: [-2_147_483_648, 2_147_483_647] },
  long: { $type: 'bigint' },
  string: { $type: 'string' },
  object: { $type: 'object' },
  array: { $type: 'array' },
  bool: { $type: 'boolean' },
  date: { $type: 'date' },
  timestamp: { $type: 'date' },
  null: { $type: 'null' },
};

const TYPE_NUMBERS: Record<number, string> = {
  1: 'double',
  2: 'string',
  3: 'object',
  4: 'array',
  8: 'bool',
  9: 'date',
  10: 'null',
  16: 'int',
  18: 'long',
};

const nameOrClassOf = (type: unknown): unknown => (typeof type === 'number' ? TYPE_NUMBERS[type] : type);

function isKnownType(type: unknown): boolean {
  const name = nameOrClassOf(type);
  return isFunction(name) ? Boolean(name.prototype) : isString(name) && Object.hasOwn(TYPES, name);
}

export function hasType(keys: Keys, type: unknown, at: string): Fields {
  check(type, validator(isKnownType, `a class or one of ${Object.keys(TYPES).join(', ')}`), at);
  const name = nameOrClassOf(type);
  const test = isString(name) ? copyValue(TYPES[name]!, at) : { $type: name };
  // Below `$elemMatch` the element itself is meant, and not what it holds.
  if (!keys.length) return test;
  return name === 'int' ? oneValueAt(keys, test) : atPath(keys, { $or: [test, { $elemMatch: test }] });
}
