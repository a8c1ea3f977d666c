import { numberInText } from '../../base/number-text.ts';
import { plainValue } from '../../base/value-objects.ts';
import { isFunction, isNumeric, type Fields } from '../../base/values.ts';
import { FALSE, or, type Sql } from '../syntax/fragments.ts';
import { numericInText } from '../values/numbers.ts';
import type { Context, Scalar } from '../values/slot.ts';
import { numberInSql } from './numbers.ts';

/** The text of a decimal, if it has digits that its number has lost. */
function exactText(decimal: Fields): string | undefined {
  const number = plainValue(decimal);
  const text = String(decimal);
  return number !== 0 && text !== String(number) && numberInText(text) === number ? text : undefined;
}

function numberAmong(sql: Sql, decimals: readonly Fields[], context: Context): Sql {
  const numbers = decimals.filter((decimal) => exactText(decimal) === undefined).map(plainValue);
  const texts = decimals.map(exactText).filter((text) => text !== undefined);
  return or([
    numberInSql(sql, numbers.filter(isNumeric), context),
    texts.length > 0 ? `${sql} = ANY(${context.parameter(texts, 'numeric[]')})` : FALSE,
  ]);
}

/** The condition that a value equals one of some decimals, in all their digits. */
export function decimalInSql({ kind, sql }: Scalar, decimals: readonly Fields[], context: Context): Sql {
  if (kind === 'number') return numberAmong(sql, decimals, context);
  // A decimal's own `equals` also takes the text of a number.
  const comparing = decimals.filter((decimal) => isFunction(decimal.equals));
  return kind === 'text' && comparing.length > 0 ? numberAmong(numericInText(sql, context), comparing, context) : FALSE;
}
