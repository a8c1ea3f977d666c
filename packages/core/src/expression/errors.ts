import { isFunction, isObject, isRegExp } from './values.ts';

/** The kinds of fault that a `FilterError` reports. */
export type FilterErrorCode =
  | 'UNKNOWN_OPERATOR'
  | 'INVALID_OPERAND'
  | 'INVALID_OPTION'
  | 'INVALID_DATA'
  | 'INVALID_EXPRESSION'
  | 'LIMIT_EXCEEDED'
  | 'NOT_ALLOWED'
  | 'UNSUPPORTED';

/** The one error that Cribble throws. Its message names the cause and the cure. */
export class FilterError extends Error {
  /** The kind of fault. Codes are stable; messages are not. */
  declare readonly code: FilterErrorCode;
  /** Where the fault is in the expression, as in `$or[1].age`, or the name of the option. `''` is the top. */
  declare readonly path: string;

  constructor(code: FilterErrorCode, message: string, path = '') {
    super(message);
    this.name = 'FilterError';
    this.code = code;
    this.path = path;
  }
}

/** The words that place a fault in a message. */
export const located = (at: string): string => (at ? ` at ${at}` : '');

const MAX_SHOWN_LENGTH = 80;

/** A value as a message or a debug label shows it. */
export function show(value: unknown): string {
  let text;
  try {
    text = isFunction(value)
      ? 'a function'
      : typeof value === 'string' || (isObject(value) && !isRegExp(value))
        ? JSON.stringify(value, (_, part) => (typeof part === 'bigint' || isRegExp(part) ? `${part}` : part))
        : String(value);
  } catch {
    // JSON refuses cycles.
  }
  text ??= 'an object';
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}
