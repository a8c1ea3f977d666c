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
  /** Where the fault is in the expression, as in `$or[1].age`, or the option, argument or parameter that holds it. `''` is the top. */
  declare readonly path: string;
  /** The path of the field that a policy, a SQL schema or a declaration refused, as in `maker.name`. */
  declare readonly field?: string;
  /** For a fault in a text query: the index of the character at which it starts. */
  declare readonly position?: number;

  constructor(code: FilterErrorCode, message: string, path = '', field?: string) {
    super(message);
    this.name = 'FilterError';
    this.code = code;
    this.path = path;
    if (field !== undefined) this.field = field;
  }
}

/** The words that place a fault in a message. */
export const located = (at: string): string => (at === '' ? '' : ` at ${at}`);
