import { checkPatternLength } from '../expression/limits.ts';
import { rule, type Rule } from '../expression/rules.ts';
import { snapshot } from '../expression/snapshot.ts';
import { isArray, isDate, isFunction, isNumeric, isPlainObject, isString, isValidDate } from '../base/values.ts';
import { isDateLike } from '../base/dates.ts';
import { check } from './place.ts';

export const FIELD: Rule = /* @__PURE__ */ rule((name) => isString(name) && name, 'the name of a field');

/** A Promise or a Map has no keys, and would match every row. */
export const PLAIN_OBJECT: Rule = /* @__PURE__ */ rule(isPlainObject, 'a plain object');

export const ORDERABLE: Rule = /* @__PURE__ */ rule(
  (value) => isNumeric(value) || isString(value) || isValidDate(value),
  'a number, a string or a valid Date',
);

export const SCALAR: Rule = /* @__PURE__ */ rule(
  (value) => value === null || typeof value === 'boolean' || !ORDERABLE(value),
  'a string, a number, a boolean, a valid Date or null',
);

export const ENDS: Rule = /* @__PURE__ */ rule(
  (ends) =>
    isArray(ends) && ends.length === 2 && [isNumeric, isString, isDateLike].some((is) => is(ends[0]) && is(ends[1])),
  'two ends of one type',
);

const DATA: Rule = /* @__PURE__ */ rule(
  (part) => (isDate(part) ? isValidDate(part) : typeof part !== 'symbol' && !isFunction(part)),
  'data without functions, symbols or invalid dates',
);

/** A copy of a value to compare with, so that later edits to the input do not reach the expression. */
export const copyValue = <T>(value: T, at: string): T => snapshot(value, at, (part) => check(part, DATA, at));

/** The condition for a regular expression. `$options` is always there, or `caseSensitive` would decide. */
export function regexCondition(source: string, flags: string, at: string): { $regex: string; $options: string } {
  checkPatternLength(source, at);
  check(
    flags,
    rule(() => /^[imsuv]*$/.test(flags), 'flags out of i, m, s, u and v'),
    at,
  );
  try {
    new RegExp(source, flags);
  } catch (error) {
    check(source, () => ` needs a valid pattern. ${(error as Error).message}.`, at);
  }
  return { $regex: source, $options: flags };
}
