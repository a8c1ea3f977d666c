// The operands that mean the same at a field of any type, such as a size or a distance.
import { numberInText } from '../base/number-text.ts';
import { definedKeys, isArray, isNullish, isObject, isPlainObject, isString } from '../base/values.ts';
import { mapOperand, validOperand } from '../expression/operand.ts';
import type { Operator } from '../expression/operator.ts';
import { checkOperand, type Scope } from '../expression/scope.ts';
import { validator } from '../expression/validators.ts';
import { isBlank, toBoolean, toCleanPoint, toText } from './convert.ts';

const PAIR = validator((ends) => isArray(ends) && ends.length === 2, '[low, high]');

/** Other text, such as a unit or a time zone, stays. */
function toNumberOrPoint(part: unknown): unknown {
  if (isBlank(part)) return undefined;
  return isString(part) ? (numberInText(part) ?? toCleanPoint(part) ?? part) : part;
}

function withNumbers({ qualifiers = [] }: Operator, operand: unknown): unknown {
  const converted = mapOperand(operand, toNumberOrPoint);
  const isLeftBlank =
    isPlainObject(converted) &&
    definedKeys(operand).length > 0 &&
    definedKeys(converted).every((key) => qualifiers.includes(key));
  return isLeftBlank ? undefined : converted;
}

/** An operand at a declared field, or `undefined` if it was left blank. The field's own values wait for the leaf. */
export function convertOperand(operator: Operator, operand: unknown, scope: Scope): unknown {
  const checked = (converted: unknown): unknown =>
    converted === undefined ? undefined : validOperand(operator, converted, scope);

  switch (operator.takes) {
    case 'value':
    case 'part':
    case 'start':
    case 'end':
      return operand;
    case 'bounds':
      if (isBlank(operand)) return undefined;
      checkOperand(scope, operand, PAIR);
      return operand;
    case 'values':
    case 'all':
    case 'only':
      return isBlank(operand) ? undefined : checked(operand);
    case 'text':
      if (isNullish(operand)) return undefined;
      return checked(isString(operand) || isObject(operand) ? operand : (toText(operand) ?? operand));
    case 'boolean':
      return isBlank(operand) ? undefined : checked(toBoolean(operand) ?? operand);
    case 'numbers':
      return checked(withNumbers(operator, operand));
    default:
      return checked(operand);
  }
}
