import { FilterError, located, type FilterErrorCode } from '../expression/errors.ts';
import { checkConditionCount, checkNesting } from '../expression/limits.ts';
import { show } from '../base/print.ts';
import { describeProblem, type Validator } from '../expression/validators.ts';
import { didYouMean } from '../base/suggest.ts';
import { isString, type Fields } from '../base/values.ts';

/** Where a value is in a dialect's input. */
export interface Location {
  /** As errors name it, starting with the parameter's name. */
  readonly at: string;
  readonly depth: number;
  /** Counts the values visited in the whole input. Shared parts can multiply an input far beyond its size in memory. */
  readonly visited: { count: number };
}

export const rootLocation = (name: string): Location => ({ at: name, depth: 0, visited: { count: 0 } });

/** The location at a key or an index. Every step into the input goes through here, so that the limits hold. */
export function childLocation({ at, depth, visited }: Location, key: string | number): Location {
  checkNesting(depth, at);
  visited.count += 1;
  checkConditionCount(visited.count, at);
  return { at: isString(key) ? `${at}.${key}` : `${at}[${key}]`, depth: depth + 1, visited };
}

/** Reads each entry of a list at its own location, holes included. */
export const readEach = <T>(list: unknown, location: Location, read: (entry: unknown, location: Location) => T): T[] =>
  Array.from(list as unknown[], (entry, index) => read(entry, childLocation(location, index)));

/** Reads each property of an object at its own location. */
export const readKeys = <T>(
  fields: Fields,
  location: Location,
  read: (key: string, value: unknown, location: Location) => T,
): T[] => Object.keys(fields).map((key) => read(key, fields[key], childLocation(location, key)));

/** Throws unless the value at `at` is valid. */
export function check(
  value: unknown,
  validate: Validator,
  at: string,
  code: FilterErrorCode = 'INVALID_OPERAND',
): void {
  const found = validate(value);
  if (found) throw new FilterError(code, describeProblem(at, found), at);
}

/** Throws for a fault that the value alone does not show. The message continues the text of `at`. */
export function invalid(message: string, at: string, code: FilterErrorCode = 'INVALID_OPERAND'): never {
  throw new FilterError(code, `${at} ${message}`, at);
}

/** The entry for an operator in a dialect's table. */
export function lookUp<T>(table: Readonly<Record<string, T>>, name: unknown, at: string): T {
  if (isString(name) && Object.hasOwn(table, name)) return table[name]!;
  const known = Object.keys(table);
  const suggestion = isString(name) ? didYouMean(name, known) : '';
  const hint = suggestion || `Use one of ${known.join(', ')}.`;
  throw new FilterError('UNKNOWN_OPERATOR', `Unknown operator ${show(name)}${located(at)}. ${hint}`, at);
}

/** Refuses something that the dialect has and an expression cannot say. */
export function unsupported(what: string, hint: string, at: string): never {
  throw new FilterError('UNSUPPORTED', `${what}${located(at)} cannot be translated. ${hint}.`, at);
}
