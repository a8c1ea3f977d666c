import { show } from '../base/print.ts';
import { didYouMean } from '../base/suggest.ts';
import { attempt } from '../base/attempt.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isArray, isFunction, isObject, isString, type Fields } from '../base/values.ts';

/** Checks an operand or an option. A complaint continues the name of what was checked: `.end needs a number, not "x".` */
export type Rule = (value: unknown) => string | false | undefined;

export const rule =
  (accepts: (value: unknown) => unknown, expected: string): Rule =>
  (value) =>
    !accepts(value) && ` needs ${expected}, not ${show(value)}.`;

export const AMOUNT = rule((value) => typeof value === 'number' && value >= 0, 'a number from 0');
export const ARRAY = rule(isArray, 'an array');
export const BOOLEAN = rule((value) => typeof value === 'boolean', 'true or false');
export const FUNCTION = rule(isFunction, 'a function');
export const OBJECT = rule((value) => isObject(value) && !isArray(value), 'an object');
export const STRING = rule(isString, 'a string');
export const TIME_ZONE = rule((name) => attempt(() => zoneNamed(name as string)), 'a time zone such as "Asia/Tokyo"');

export const wholeNumber = (low: number, high = Infinity): Rule =>
  rule(
    (value) => typeof value === 'number' && Math.floor(value) === value && value >= low && value <= high,
    `a whole number from ${low} to ${high}`,
  );

export const oneOf = (...names: string[]): Rule =>
  rule((value) => names.includes(value as string), `one of ${names.join(', ')}`);

/** The first complaint about the value at one of the keys. */
export function atKeys(
  holder: unknown,
  keys: Iterable<string | number>,
  ruleFor: (key: string) => Rule,
): ReturnType<Rule> {
  for (const key of keys) {
    const complaint = ruleFor(key as string)((holder as Fields)[key]);
    if (complaint) return `.${key}${complaint}`;
  }
}

export const listOf =
  (entry: Rule): Rule =>
  (list) =>
    ARRAY(list) || atKeys(list, (list as unknown[]).keys(), () => entry);

export const definedKeys = (fields: unknown): string[] =>
  Object.keys(fields as Fields).filter((key) => (fields as Fields)[key] !== undefined);

/** An object with only the given keys, the first `required` of which it must have. */
export function shape(rules: Record<string, Rule>, required = 0): Rule {
  const known = Object.keys(rules);
  return (fields) =>
    OBJECT(fields) ||
    atKeys(fields, [...definedKeys(fields), ...known.slice(0, required)], (key) =>
      known.includes(key) ? rules[key]! : () => ` is unknown. ${didYouMean(key, known) || `Use ${known.join(', ')}.`}`,
    );
}
