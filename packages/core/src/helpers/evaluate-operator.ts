import { prepareQuery } from '../evaluate/query.ts';

/** Applies one operator to one value, with the system's clock and time zone. */
export const evaluateOperator = (name: string, operand: unknown, value: unknown): boolean =>
  prepareQuery({ [name]: operand }).predicate(value);
