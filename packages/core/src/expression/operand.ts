import { listIn } from '../base/collections.ts';
import { plainValue } from '../base/value-objects.ts';
import { isPlainObject } from '../base/values.ts';
import type { OperandKind, Operator } from './operator.ts';
import { checkOperand, type Scope } from './scope.ts';

/** Equality keeps its value objects, since a decimal's own `equals` is more exact than its number. */
const NEEDS_PLAIN_VALUES: readonly (OperandKind | undefined)[] = ['start', 'end', 'bounds', 'numbers'];

/** As deep as `{ points: [{ lat }] }`. */
const MAX_LEVELS = 3;

/** A copy of an operand in which `convert` has been applied to all that is neither a list nor a plain object. */
export function mapOperand(operand: unknown, convert: (part: unknown) => unknown, levels = MAX_LEVELS): unknown {
  if (levels === 0) return convert(operand);
  const mapPart = (part: unknown): unknown => mapOperand(part, convert, levels - 1);
  if (!isPlainObject(operand)) return listIn(operand)?.map(mapPart) ?? convert(operand);
  return Object.fromEntries(Object.entries(operand).map(([key, part]) => [key, mapPart(part)]));
}

/** An operand with an array for a `Set`, and with plain values for value objects where the operator needs them. */
export function plainOperand({ takes }: Operator, operand: unknown): unknown {
  return NEEDS_PLAIN_VALUES.includes(takes) ? mapOperand(operand, plainValue) : (listIn(operand) ?? operand);
}

/** Throws `INVALID_OPERAND` unless an operand suits its operator, and returns it. */
export function validOperand({ validate }: Operator, operand: unknown, scope: Scope): unknown {
  if (validate) checkOperand(scope, operand, validate);
  return operand;
}
