import { FilterError } from '../../expression/errors.ts';

/** Reads an argument that may be a getter: a function that declares no parameter. Any other function is a value. */
export function readInput<V>(input: V | (() => V)): V {
  return isGetter(input) ? (input() as V) : (input as V);
}

/** As `readInput`, for an expression. Call it inside the getter given to a model, which reports its error. */
export function readExpression<V>(input: V | (() => V)): V {
  const value = readInput(input);
  if (typeof value === 'boolean' && isGetter(input)) {
    throw new FilterError(
      'INVALID_EXPRESSION',
      'A function without parameters is a getter, and this one returned a boolean. For a predicate, declare the row: (row) => ...',
    );
  }
  return value;
}

function isGetter(input: unknown): input is () => unknown {
  return typeof input === 'function' && input.length === 0;
}
