import { FilterError, located, type FilterErrorCode } from '../expression/errors.ts';
import { checkConditionCount, checkNesting } from '../expression/limits.ts';
import { show } from '../base/print.ts';
import { describeProblem, type Validator } from '../expression/validators.ts';
import { didYouMean } from '../base/suggest.ts';
import { isString, type Fields } from '../base/values.ts';

/** A place in a dialect's input. */
export interface Place {
  /** The place as errors name it, starting with the parameter's name. */
  readonly at: string;
  readonly depth: number;
  /** The places visited so far. Shared parts can multiply an input far beyond its size in memory. */
  readonly tally: { count: number };
}

export const top = (name: string): Place => ({ at: name, depth: 0, tally: { count: 0 } });

/** The place at a key or an index. Every step into the input goes through here, so that the limits hold. */
export function inside({ at, depth, tally }: Place, key: string | number): Place {
  checkNesting(depth, at);
  checkConditionCount(++tally.count, at);
  return { at: isString(key) ? `${at}.${key}` : `${at}[${key}]`, depth: depth + 1, tally };
}

/** Reads each entry of a list at its own place, holes included. */
export const readEach = <T>(list: unknown, place: Place, read: (entry: unknown, place: Place) => T): T[] =>
  Array.from(list as unknown[], (entry, index) => read(entry, inside(place, index)));

/** Reads each property of an object at its own place. */
export const readKeys = <T>(
  fields: Fields,
  place: Place,
  read: (key: string, value: unknown, place: Place) => T,
): T[] => Object.keys(fields).map((key) => read(key, fields[key], inside(place, key)));

/** Throws unless the value at a place is valid. */
export function check(
  value: unknown,
  validate: Validator,
  at: string,
  code: FilterErrorCode = 'INVALID_OPERAND',
): void {
  const found = validate(value);
  if (found) throw new FilterError(code, describeProblem(at, found), at);
}

/** Throws for a fault that the value alone does not show. The message continues the name of the place. */
export function invalid(message: string, at: string, code: FilterErrorCode = 'INVALID_OPERAND'): never {
  throw new FilterError(code, `${at} ${message}`, at);
}

/** The entry for an operator in a dialect's table. */
export function lookUp<T>(table: Readonly<Record<string, T>>, name: unknown, at: string): T {
  if (isString(name) && Object.hasOwn(table, name)) return table[name]!;
  const known = Object.keys(table);
  const hint = (isString(name) && didYouMean(name, known)) || `Use one of ${known.join(', ')}.`;
  throw new FilterError('UNKNOWN_OPERATOR', `Unknown operator ${show(name)}${located(at)}. ${hint}`, at);
}

/** Refuses something that the dialect has and an expression cannot say. */
export function unsupported(what: string, hint: string, at: string): never {
  throw new FilterError('UNSUPPORTED', `${what}${located(at)} cannot be translated. ${hint}.`, at);
}
