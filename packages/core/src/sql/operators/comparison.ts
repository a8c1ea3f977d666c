import { isDateLike } from '../../base/dates.ts';
import { isString } from '../../base/values.ts';
import { FALSE, type Sql } from '../syntax/fragments.ts';
import type { Context, Scalar } from '../values/slot.ts';
import { stringOf } from '../values/strings.ts';
import type { Bounds } from './bounds.ts';
import { dateRangeSql } from './dates.ts';
import { numberRangeSql } from './numbers.ts';
import { textRangeSql } from './text/range.ts';

/** The type of the ends decides whether a value is compared as a date, as text or as a number. */
export function rangeSql(value: Scalar, bounds: Bounds<unknown>, context: Context): Sql {
  const ends = [bounds.low, bounds.high].filter((end) => end !== undefined);
  if (ends.every(isDateLike)) return dateRangeSql(value, bounds, context);
  if (isString(ends[0])) {
    const text = stringOf(value);
    return text ? textRangeSql(text, bounds as Bounds<string>, context) : FALSE;
  }
  return value.kind === 'number' ? numberRangeSql(value.sql, bounds as Bounds<number | bigint>, context) : FALSE;
}
