import { listIn } from '../base/collections.ts';
import { toMapPoint } from '../base/points.ts';
import { definedKeys, isFunction, isObject, isPlainObject, type Fields } from '../base/values.ts';
import type { ExpressionFor } from '../types/expression.ts';
import { checkBrackets, checkSize, checkText } from './limits.ts';
import { escapeKey, toTagged } from './tags.ts';
import { roleAt, storedValue, unsupported, type Role } from './value-objects.ts';

/**
 * Writes an expression as JSON that `parseExpression` reads back, with its Dates, RegExps and bigints. The dates and
 * decimals of other libraries are written as plain ones, and a Set as a list. A function or another class instance is
 * `UNSUPPORTED`.
 *
 * @example stringifyExpression({ id: { $gt: 10n } }) // '{"id":{"$gt":{"$$bigint":"10"}}}'
 */
export function stringifyExpression<T = unknown>(expression: ExpressionFor<T>): string {
  let text = '';
  const append = (piece: string): void => {
    text += piece;
    // Checked as it grows, since a part that is used many times can make the text far larger than the expression.
    checkSize(text.length);
  };

  const write = (given: unknown, role: Role, at: string, depth: number, parentKey?: string): void => {
    checkBrackets(depth);
    const value = storedValue(given, role, at);
    const list = listIn(value);
    if (list) {
      append('[');
      for (let index = 0; index < list.length; index++) {
        if (index > 0) append(',');
        write(list[index], role, `${at}[${index}]`, depth + 1);
      }
      append(']');
    } else if (isPlainObject(value)) {
      append('{');
      keysToWrite(value, parentKey).forEach((key, index) => {
        if (index > 0) append(',');
        append(`${JSON.stringify(escapeKey(key))}:`);
        write(value[key], roleAt(key, role), at ? `${at}.${key}` : key, depth + 1, key);
      });
      append('}');
    } else {
      append(scalarText(value, at));
    }
  };
  write(expression, 'row', '', 0);
  checkText(text);
  return text;
}

/** A key that holds `undefined` is left out, unless what remains would be invalid. */
function keysToWrite(fields: Fields, parentKey: string | undefined): string[] {
  const defined = definedKeys(fields);
  const hasLoneOptions = defined.includes('$options') && (fields.$regex ?? fields.$match) === undefined;
  const isEmptyAge = parentKey === '$age' && defined.every((key) => key === 'unit');
  return hasLoneOptions || isEmptyAge ? Object.keys(fields) : defined;
}

function scalarText(value: unknown, at: string): string {
  const tagged = toTagged(value, at);
  if (tagged) return JSON.stringify(tagged);
  if (isFunction(value)) {
    throw unsupported('A function or a constructor', 'Use operators, and name a $type by its text', at);
  }
  // A map library's point, where nothing but its coordinates is read.
  const point = /\$(near|geoBox|geoPolygon)\./.test(at) && toMapPoint(value);
  if (point) return JSON.stringify(point);
  if (isObject(value)) throw unsupported('A class instance', 'Use a plain value in its place', at);
  if (typeof value === 'symbol') throw unsupported('A symbol', 'Use a plain value in its place', at);
  // `JSON.stringify` drops the sign, though `JSON.parse` reads it.
  return Object.is(value, -0) ? '-0' : JSON.stringify(value);
}
