import type { Sql } from '../syntax/fragments.ts';
import type { Scalar, Value } from './slot.ts';

/** A value's text, if it is a string in memory. A `date` is one: a row holds it as ISO text. */
export function stringOf(value: Value): Sql | undefined {
  if (value.kind === 'text') return value.sql;
  if (value.kind === 'date') return `to_char(${value.sql}, 'YYYY-MM-DD')`;
  return undefined;
}

/** A finite number as JavaScript spells it: with an exponent only below 1e-6 and from 1e21. */
function spellNumber({ sql }: Scalar): Sql {
  const number = `${sql}::text::numeric`;
  return (
    `CASE WHEN ${number} = 0 OR (abs(${number}) >= 1e-6 AND abs(${number}) < 1e21) THEN trim_scale(${number})::text ` +
    `WHEN abs(${number}) < 'Infinity' THEN replace(${number}::float8::text, 'e-0', 'e-') END`
  );
}

/** The text that a search for `wanted` looks at: a string, or the digits of a number. */
export function searchableTextOf(value: Value, wanted: string): Sql | undefined {
  if (value.kind !== 'number') return stringOf(value);
  const canOccurInNumber = /^[\d.e%_+-]*$/i.test(wanted);
  return canOccurInNumber ? spellNumber(value) : undefined;
}
