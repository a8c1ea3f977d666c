import { checkPatternLength } from '../expression/limits.ts';
import { validator, type Validator } from '../expression/validators.ts';
import { snapshot } from '../expression/snapshot.ts';
import { isArray, isDate, isFunction, isNumeric, isPlainObject, isString, isValidDate } from '../base/values.ts';
import { plainValue } from '../base/value-objects.ts';
import { isDateLike } from '../base/dates.ts';
import { check, invalid } from './input.ts';

export const FIELD: Validator = /* @__PURE__ */ validator(
  (name) => isString(name) && name !== '',
  'the name of a field',
);

/** A Promise or a Map has no keys, and would match every row. */
export const PLAIN_OBJECT: Validator = /* @__PURE__ */ validator(isPlainObject, 'a plain object');

function isOrderable(given: unknown): boolean {
  const value = plainValue(given);
  return isNumeric(value) || isString(value) || isValidDate(value);
}

export const ORDERABLE: Validator = /* @__PURE__ */ validator(isOrderable, 'a number, a string or a valid Date');

export const SCALAR: Validator = /* @__PURE__ */ validator(
  (value) => value === null || typeof value === 'boolean' || isOrderable(value),
  'a string, a number, a boolean, a valid Date or null',
);

function areEndsOfOneType(ends: unknown): boolean {
  if (!isArray(ends) || ends.length !== 2) return false;
  const [low, high] = ends.map(plainValue);
  return [isNumeric, isString, isDateLike].some((hasType) => hasType(low) && hasType(high));
}

export const ENDS: Validator = /* @__PURE__ */ validator(areEndsOfOneType, 'two ends of one type');

const DATA: Validator = /* @__PURE__ */ validator(
  (part) => (isDate(plainValue(part)) ? isValidDate(plainValue(part)) : typeof part !== 'symbol' && !isFunction(part)),
  'data without functions, symbols or invalid dates',
);

/** A copy of a value to compare with, so that later edits to the input do not reach the expression. */
export const copyValue = <T>(value: T, at: string): T =>
  snapshot(value, { at, inspect: (part) => check(part, DATA, at) });

const REGEX_FLAGS = /* @__PURE__ */ validator(
  (flags) => isString(flags) && /^[imsuv]*$/.test(flags),
  'flags out of i, m, s, u and v',
);

/** The condition for a regular expression. It always has `$options`, so that `caseSensitive` has no effect. */
export function regexCondition(source: string, flags: string, at: string): { $regex: string; $options: string } {
  checkPatternLength(source, at);
  check(flags, REGEX_FLAGS, at);
  try {
    new RegExp(source, flags);
  } catch (error) {
    invalid(`needs a valid pattern. ${(error as Error).message}.`, at);
  }
  return { $regex: source, $options: flags };
}
