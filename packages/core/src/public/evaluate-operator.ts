import { prepareQuery } from '../compile/prepare.ts';
import { FilterError } from '../expression/errors.ts';
import type { Rule } from '../expression/rules.ts';

/** Applies one operator to one value, with the system's clock and time zone. */
export const evaluateOperator = (name: string, operand: unknown, value: unknown): boolean =>
  prepareQuery({ [name]: operand }).predicate(value);

/** A helper's argument, held to the rule of the operand that it stands for. */
export function checkedArgument<T>(name: string, value: T, check: Rule): T {
  const complaint = check(value);
  if (complaint) throw new FilterError('INVALID_OPERAND', name + complaint, name);
  return value;
}
