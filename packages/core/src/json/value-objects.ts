import { numberInText } from '../base/number-text.ts';
import { isDecimal, plainValue } from '../base/value-objects.ts';
import { isString } from '../base/values.ts';
import { FilterError, located } from '../expression/errors.ts';
import { operatorForKey } from '../operators/table.ts';

/**
 * What a value is to the parser: an expression on the `row`, the plain value of a `field`, or an `operand`. Below a
 * `$` key of the user's it is `unknown`, since that may be an alias or an operator.
 */
export type Role = 'row' | 'field' | 'operand' | 'unknown';

/** The role of what stands at a key of an object. */
export function roleAt(key: string, outer: Role): Role {
  if (outer === 'operand') return outer;
  if (!key.startsWith('$')) return outer === 'unknown' ? outer : 'field';
  const operator = operatorForKey(key);
  if (!operator) return 'unknown';
  if (operator.isLogical) return outer;
  return operator.inner === 'element' ? 'field' : 'operand';
}

export function unsupported(what: string, hint: string, at: string): FilterError {
  return new FilterError('UNSUPPORTED', `${what}${located(at)} cannot be written as JSON. ${hint}.`, at);
}

function significantDigits(text: string): string {
  const [mantissa = ''] = text.split(/e/i);
  const digits = mantissa.replace(/\D/g, '');
  return /[1-9](.*[1-9])?/.exec(digits)?.[0] ?? '';
}

function isRounded(decimal: object, number: number): boolean {
  const text = String(decimal);
  // An object that prints in its own way, such as an amount with its currency, shows no digits to compare.
  const spellsNumber = numberInText(text.replace(/e[+-]?\d+$/i, '')) !== undefined;
  return spellsNumber && significantDigits(text) !== significantDigits(String(number));
}

/** What to write for a value object so that it keeps its meaning. Any other value is returned as it is. */
export function storedValue(value: unknown, role: Role, at: string): unknown {
  const plain = plainValue(value);
  if (Object.is(plain, value)) return value;
  if (typeof plain === 'number' && isDecimal(value) && isRounded(value, plain)) {
    throw unsupported('A decimal with more digits than a number holds', 'Round it, or pass its toNumber()', at);
  }
  if (!isString(plain) || role === 'operand') return plain;
  // On its own, the ISO text of a day would be read as a pattern, which no Date matches.
  if (role === 'field') return { $eq: plain };
  throw unsupported('A date without a zone', 'Put it in $eq, or pass its text', at);
}
