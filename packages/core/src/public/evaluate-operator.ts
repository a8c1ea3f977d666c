import { prepareQuery } from '../compile/prepare.ts';
import { FilterError } from '../expression/errors.ts';
import { describeProblem, type Validator } from '../expression/validators.ts';

/** Applies one operator to one value, with the system's clock and time zone. */
export const evaluateOperator = (name: string, operand: unknown, value: unknown): boolean =>
  prepareQuery({ [name]: operand }).predicate(value);

/** A helper's argument, validated as the operand that it stands for. */
export function checkedArgument<T>(name: string, value: T, validate: Validator): T {
  const found = validate(value);
  if (found) throw new FilterError('INVALID_OPERAND', describeProblem(name, found), name);
  return value;
}
