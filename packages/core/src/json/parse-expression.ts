import { FilterError } from '../expression/errors.ts';
import { show } from '../base/print.ts';
import { isArray, isObject, isString } from '../base/values.ts';
import type { Expression, FilterOptions } from '../types/index.ts';
import { checkText } from './limits.ts';
import type { Policy } from './policy-types.ts';
import { checkExpression, readPolicy } from './policy.ts';
import { fromTagged, isTag, unescapeKey } from './tags.ts';

/**
 * Reads and validates an expression's JSON, which may come from a stranger. What the policy forbids is `NOT_ALLOWED`,
 * as are regular expressions unless it allows them. Pass the options that define your fields, operators and aliases.
 *
 * @example parseExpression(body, { fields: ['name', 'price'], operators: ['$gte', '$lte'] })
 */
export function parseExpression<T = unknown>(text: string, policy?: Policy, options?: FilterOptions<T>): Expression<T> {
  const checkedPolicy = readPolicy(policy);
  const expression = readExpression(text);
  checkExpression(expression, checkedPolicy, options);
  return expression as Expression<T>;
}

/** The expression that a text holds, not yet validated. */
export const readExpression = (text: unknown): unknown => revive(readJson(text), '');

function readJson(text: unknown): unknown {
  if (!isString(text)) {
    throw new FilterError('INVALID_EXPRESSION', `${show(text)} is no text. Pass the expression's JSON as a string.`);
  }
  checkText(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FilterError(
      'INVALID_EXPRESSION',
      `The expression is no valid JSON: ${(error as Error).message}. Write it with stringifyExpression.`,
    );
  }
}

/** Replaces each tag in parsed JSON with the value that it stands for. */
function revive(value: unknown, at: string): unknown {
  if (!isObject(value)) return value;
  if (isArray(value)) return value.map((entry, index) => revive(entry, `${at}[${index}]`));
  const keys = Object.keys(value);
  const tag = keys.find(isTag);
  if (tag) return fromTagged(value, tag, at);
  const entries = keys.map((key) => [unescapeKey(key), revive(value[key], at ? `${at}.${key}` : key)]);
  // Unlike an assignment, `fromEntries` makes `__proto__` an own key.
  return Object.fromEntries(entries);
}
