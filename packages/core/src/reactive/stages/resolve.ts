import { prepareQuery, type PreparedQuery } from '../../compile/prepare.ts';
import type { FilterError } from '../../expression/errors.ts';
import { filterErrorOrThrow, type Captured } from './capture.ts';

/** An expression and its options. */
export interface Query {
  expression: Captured;
  options: Captured;
}

/** The query that the hook was given, its error, and the query that runs. */
export interface Resolved {
  given: Query;
  error: FilterError | null;
  /** The last valid query. `undefined` until there has been one. */
  active: Query | undefined;
}

/** Whether two queries select the same rows from any data. */
export function sameQuery(a: Query | undefined, b: Query | undefined): boolean {
  return a?.expression.key === b?.expression.key && a?.options.key === b?.options.key;
}

/** Compiles a query. This reads the clock, so each scan prepares its own. */
export function prepare({ expression, options }: Query): PreparedQuery {
  const error = expression.error ?? options.error;
  if (error) throw error;
  return prepareQuery(expression.value, options.value);
}

function errorOf(query: Query): FilterError | null {
  try {
    prepare(query);
    return null;
  } catch (thrown) {
    return filterErrorOrThrow(thrown);
  }
}

/** The last valid expression under new options, or under its own if the two are not valid together. */
function withOptions(last: Query, options: Captured): Query {
  const next = { expression: last.expression, options };
  return sameQuery(last, next) || errorOf(next) ? last : next;
}

/** Makes a valid query the active one. After an invalid one, the last valid expression stays active. */
export function resolve(previous: Resolved | undefined, expression: Captured, options: Captured): Resolved {
  const given = { expression, options };
  if (previous && sameQuery(previous.given, given)) return previous;
  const error = errorOf(given);
  const last = previous?.active;
  if (error) return { given, error, active: last && withOptions(last, options) };
  return { given, error, active: sameQuery(last, given) ? last : given };
}
