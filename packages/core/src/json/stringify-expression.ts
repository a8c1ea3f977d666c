import { FilterError, located } from '../expression/errors.ts';
import { definedKeys, isArray, isFunction, isObject, isPlainObject, type Fields } from '../base/values.ts';
import type { ExpressionFor } from '../types/expression.ts';
import { checkBrackets, checkSize, checkText } from './limits.ts';
import { escapeKey, toTagged } from './tags.ts';

/**
 * Writes an expression as JSON that `parseExpression` reads back, with its Dates, RegExps and bigints. A function or a
 * class instance is `UNSUPPORTED`.
 *
 * @example stringifyExpression({ id: { $gt: 10n } }) // '{"id":{"$gt":{"$$bigint":"10"}}}'
 */
export function stringifyExpression<T = unknown>(expression: ExpressionFor<T>): string {
  let text = '';
  // Checked as it grows, since shared parts can multiply an expression far beyond its size in memory.
  const add = (piece: string): void => checkSize((text += piece).length);

  const write = (value: unknown, at: string, depth: number, holder?: string): void => {
    checkBrackets(depth);
    if (isArray(value)) {
      add('[');
      for (let index = 0; index < value.length; index++) {
        if (index) add(',');
        write(value[index], `${at}[${index}]`, depth + 1);
      }
      add(']');
    } else if (isPlainObject(value)) {
      add('{');
      keysToWrite(value, holder).forEach((key, index) => {
        add(`${index ? ',' : ''}${JSON.stringify(escapeKey(key))}:`);
        write(value[key], at ? `${at}.${key}` : key, depth + 1, key);
      });
      add('}');
    } else add(scalarText(value, at));
  };
  write(expression, '', 0);
  checkText(text);
  return text;
}

/** A key that holds `undefined` is left out, unless what remains would be invalid: a lone `$options`, an empty `$age`. */
function keysToWrite(fields: Fields, holder: string | undefined): string[] {
  const defined = definedKeys(fields);
  const isIncomplete = defined.includes('$options')
    ? (fields.$regex ?? fields.$match) === undefined
    : holder === '$age' && defined.every((key) => key === 'unit');
  return isIncomplete ? Object.keys(fields) : defined;
}

function scalarText(value: unknown, at: string): string {
  const tagged = toTagged(value, at);
  if (!tagged && (isFunction(value) || isObject(value) || typeof value === 'symbol')) {
    const [kind, cure] = isFunction(value)
      ? ['A function or a constructor', 'Use operators, and name a $type by its text']
      : [isObject(value) ? 'A class instance' : 'A symbol', 'Use a plain value in its place'];
    throw new FilterError('UNSUPPORTED', `${kind}${located(at)} cannot be written as JSON. ${cure}.`, at);
  }
  return Object.is(value, -0) ? '-0' : JSON.stringify(tagged ?? value);
}
