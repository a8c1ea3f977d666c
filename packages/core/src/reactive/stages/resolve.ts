import { prepareQuery, type PreparedQuery } from '../../compile/prepare.ts';
import type { FilterError } from '../../expression/errors.ts';
import { reportable, type Captured } from './capture.ts';

/** An expression and options that are known to be valid together. */
export interface Request {
  expression: Captured;
  options: Captured;
}

/** What was asked for, and what is in force. */
export interface Resolved extends Request {
  /** Undefined until there has been a good expression. */
  inForce: Request | undefined;
  error: FilterError | null;
}

/** Whether two requests select the same rows from any data. */
export function sameRequest(a: Request | undefined, b: Request | undefined): boolean {
  return a?.expression.key === b?.expression.key && a?.options.key === b?.options.key;
}

/** Compiles a request. This reads the clock, so each scan prepares its own. */
export function prepare({ expression, options }: Request): PreparedQuery {
  const error = expression.error ?? options.error;
  if (error) throw error;
  return prepareQuery(expression.value, options.value);
}

function faultOf(request: Request): FilterError | null {
  try {
    prepare(request);
    return null;
  } catch (error) {
    return reportable(error);
  }
}

/** Puts a good request in force. After a bad one the last good expression stays, under the new options if they allow. */
export function resolve(previous: Resolved | undefined, expression: Captured, options: Captured): Resolved {
  const asked = { expression, options };
  if (previous && sameRequest(previous, asked)) return previous;
  const error = faultOf(asked);
  const last = previous?.inForce;
  const next = error ? last && { expression: last.expression, options } : asked;
  const keepsLast = !next || sameRequest(last, next) || (error && faultOf(next));
  return { ...asked, error, inForce: keepsLast ? last : next };
}
