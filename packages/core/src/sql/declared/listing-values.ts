import { isDateType, type ValueType as DeclaredType } from '../../expression/declaration.ts';
import type { Sql } from '../syntax/fragments.ts';
import { withValue } from '../syntax/with-value.ts';
import { isoTextOf, readDate, type DateCases } from '../values/dates.ts';
import type { Context, Scalar, StoredValue } from '../values/slot.ts';
import { convert, scalarsIn } from './conversions.ts';

/** A date as ISO text in one spelling, so that a facet counts an instant once, whatever its offset. */
function spellDate({ kind, sql }: Scalar, context: Context): Sql {
  const cases: DateCases = { day: (date) => `to_char(${date}, 'YYYY-MM-DD')`, instant: isoTextOf };
  return withValue(sql, context, (value) => readDate({ kind, sql: value }, cases, context)!);
}

/** The one converted value that a facet, a range or an order reads. It is NULL where that is missing. */
export function convertForListing(stored: StoredValue, type: DeclaredType, context: Context): Scalar {
  const converted = scalarsIn(stored).flatMap((value) => convert(value, type, context));
  if (converted.length === 0) return { kind: 'boolean', sql: 'NULL::boolean' };
  if (converted.length === 1) return converted[0]!;
  const isDate = isDateType(type);
  const options = converted.map((value) => (isDate ? spellDate(value, context) : value.sql));
  return { kind: isDate ? 'text' : converted[0]!.kind, sql: `coalesce(${options.join(', ')})` };
}
