import { attempt } from '../base/attempt.ts';
import { show } from '../base/print.ts';
import { didYouMean } from '../base/suggest.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { definedKeys, isArray, isFunction, isRecord, isString, type Fields } from '../base/values.ts';
import { FilterError, located } from './errors.ts';

/** What is wrong with a value. */
export interface Problem {
  /** The part of the value that is at fault, as in `.center`, or `''` for the value itself. */
  readonly part: string;
  /** Continues the name of that part: `needs a number, not "x".` */
  readonly message: string;
}

/** Finds the first problem of an operand or an option, or `undefined` if it is valid. */
export type Validator = (value: unknown) => Problem | undefined;

export const problem = (message: string): Problem => ({ part: '', message });

/** The whole sentence for a problem of the value called `name`, which stands at `at` in an expression. */
export const describeProblem = (name: string, { part, message }: Problem, at = ''): string =>
  `${name}${part}${located(at)} ${message}`;

/** Throws `INVALID_OPTION` unless an option or an argument is valid. */
export function checkOption(name: string, value: unknown, validate: Validator): void {
  const found = validate(value);
  if (found) throw new FilterError('INVALID_OPTION', describeProblem(name, found), name);
}

/** The validator that takes what `accepts` does, and otherwise says what is `expected`. */
export function validator(accepts: (value: unknown) => boolean, expected: string): Validator {
  return (value) => (accepts(value) ? undefined : problem(`needs ${expected}, not ${show(value)}.`));
}

const isTimeZone = (name: unknown): boolean => attempt(() => zoneNamed(name as string)) !== undefined;

export const ANYTHING: Validator = () => undefined;
export const AMOUNT = validator((value) => typeof value === 'number' && value >= 0, 'a number from 0');
export const ARRAY = validator(isArray, 'an array');
export const BOOLEAN = validator((value) => typeof value === 'boolean', 'true or false');
export const FUNCTION = validator(isFunction, 'a function');
export const OBJECT = validator(isRecord, 'an object');
export const STRING = validator(isString, 'a string');
export const TIME_ZONE = validator(isTimeZone, 'a time zone such as "Asia/Tokyo"');

export function wholeNumber(low: number, high = Infinity): Validator {
  return validator(
    (value) => typeof value === 'number' && Math.floor(value) === value && value >= low && value <= high,
    `a whole number from ${low} to ${high}`,
  );
}

export function oneOf(...names: string[]): Validator {
  return validator((value) => names.includes(value as string), `one of ${names.join(', ')}`);
}

/** The first problem among the values at some keys of an object or array. */
export function problemAtKeys(
  holder: unknown,
  keys: Iterable<string | number>,
  validatorFor: (key: string) => Validator,
): Problem | undefined {
  for (const key of keys) {
    const found = validatorFor(String(key))((holder as Fields)[key]);
    if (found) return { part: `.${key}${found.part}`, message: found.message };
  }
  return undefined;
}

/** An array whose entries are all valid. */
export function listOf(entry: Validator): Validator {
  return (list) => ARRAY(list) ?? problemAtKeys(list, (list as unknown[]).keys(), () => entry);
}

/** One valid entry, or an array of them. */
export function oneOrList(entry: Validator): Validator {
  return (value) => (isArray(value) ? listOf(entry)(value) : entry(value));
}

/** An object with any keys, whose values are all valid or `undefined`. */
export function recordOf(entry: Validator): Validator {
  return (record) => OBJECT(record) ?? problemAtKeys(record, definedKeys(record), () => entry);
}

/** For a value with a long form, which is an object, and a short form, which is not. */
export function objectOr(longForm: Validator, shortForm: Validator): Validator {
  return (value) => (isRecord(value) ? longForm(value) : shortForm(value));
}

/** An object that has the `required` keys, and no key but those that have a validator. */
export function shape<Key extends string>(
  validators: Record<Key, Validator>,
  { required = [] }: { required?: readonly NoInfer<Key>[] } = {},
): Validator {
  const known = Object.keys(validators);
  const validatorFor = (key: string): Validator => {
    if (known.includes(key)) return validators[key as Key];
    const hint = didYouMean(key, known) || `Use ${known.join(', ')}.`;
    return () => problem(`is unknown. ${hint}`);
  };
  return (fields) => OBJECT(fields) ?? problemAtKeys(fields, [...definedKeys(fields), ...required], validatorFor);
}
