import { isDate, isFunction, isNullish, isObject, isRegExp, isString, type Fields } from '../base/values.ts';
import { validator } from '../expression/validators.ts';
import { isValueObject } from '../base/value-objects.ts';
import { isDateLike } from '../base/dates.ts';
import { anyOf, atPath, matchNone, oneValueAt, type Keys } from './build.ts';
import { copyValue, ORDERABLE, regexCondition } from './operands.ts';
import { check, unsupported } from './input.ts';

// MongoDB compares only values of one type, where Cribble reads ISO text and epoch numbers as dates.

/** Flags that make a RegExp keep state or report more mean nothing in a query. */
export const flagsOf = (pattern: RegExp): string => pattern.flags.replace(/[dgy]/g, '');

/** The condition that a value equals one of the entries. A RegExp among them matches text, unless told otherwise. */
export function equalsOneOf(
  keys: Keys,
  entries: readonly unknown[],
  at: string,
  { matchRegExps = true }: { matchRegExps?: boolean } = {},
): Fields {
  const plain: unknown[] = [];
  const dates: unknown[] = [];
  const isoTexts: unknown[] = [];
  const alternatives: Fields[] = [];
  for (const entry of copyValue(entries, at)) {
    if (isRegExp(entry)) {
      const condition = matchRegExps ? regexCondition(entry.source, flagsOf(entry), at) : { $eq: entry };
      alternatives.push(atPath(keys, condition));
    } else if (isDate(entry)) {
      dates.push(entry);
    } else if (isDateLike(entry)) {
      isoTexts.push(entry);
    } else {
      plain.push(entry ?? null);
    }
  }
  if (plain.length > 0) alternatives.push(atPath(keys, plain.length > 1 ? { $in: plain } : { $eq: plain[0] }));
  if (dates.length > 0) alternatives.push(oneValueAt(keys, { $type: 'date', $in: dates }));
  if (isoTexts.length > 0) alternatives.push(oneValueAt(keys, { $type: 'string', $in: isoTexts }));
  return anyOf(alternatives);
}

/** The condition that a value equals the operand, even if that is a RegExp. */
export const equalsExactly = (keys: Keys, operand: unknown, at: string): Fields =>
  equalsOneOf(keys, [operand], at, { matchRegExps: false });

export type Comparison = '$gt' | '$gte' | '$lt' | '$lte';

/** The character after the digits, so above any ISO text. */
const ABOVE_DATES = ':';

export function compares(keys: Keys, operator: Comparison, end: unknown, at: string): Fields {
  const isAbove = operator === '$gt' || operator === '$gte';
  const includesEnd = operator === '$gte' || operator === '$lte';
  if (isNullish(end) || Number.isNaN(end)) return includesEnd ? equalsOneOf(keys, [end], at) : matchNone();
  if (typeof end === 'boolean') {
    // True lies above false.
    const passes = (value: boolean): boolean => (value === end ? includesEnd : value === isAbove);
    return atPath(keys, { $in: [false, true].filter(passes) });
  }
  if (isObject(end) && !isDate(end) && !isValueObject(end)) {
    unsupported('The order of arrays and objects', 'Compare one of their fields', at);
  }
  check(end, ORDERABLE, at);
  if (isDate(end)) return oneValueAt(keys, { $type: 'date', [operator]: new Date(end) });
  if (!isDateLike(end)) return atPath(keys, { [operator]: end });
  // `$gt` would compare ISO text as a date. `$between` compares it as text if its other end is no date.
  const range = isAbove ? { $or: [{ $between: [end, ABOVE_DATES] }, { $gt: ABOVE_DATES }] } : { $between: ['', end] };
  return includesEnd ? atPath(keys, range) : oneValueAt(keys, { $type: 'string', ...range, $ne: end });
}

/** The test for each of MongoDB's names of a type. `timestamp` is sift's name for a date. */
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

/** MongoDB's numbers for those names. */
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
  if (keys.length === 0) return test;
  // The test for `int` has several operators, which must all pass for one value.
  return name === 'int' ? oneValueAt(keys, test) : atPath(keys, { $or: [test, { $elemMatch: test }] });
}
