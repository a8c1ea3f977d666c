import type { Builder } from '../syntax/builder.ts';
import type { Sql } from '../syntax/fragments.ts';
import type { Scalar, Value } from './slot.ts';

/** A value's text, if it is a string in memory. A `date` is one: a row holds it as ISO text. */
export function stringOf(value: Value): Sql | undefined {
  if (value.kind === 'text') return value.sql;
  if (value.kind === 'date') return `to_char(${value.sql}, 'YYYY-MM-DD')`;
  return undefined;
}

/** A finite number as JavaScript spells it: with an exponent only below 1e-6 and from 1e21. */
export function spellNumber({ sql }: Scalar): Sql {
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

/** What JavaScript's `trim` removes. */
const SPACES =
  ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

/** Text without the spaces at its ends. The result compares byte by byte. */
export const trimmed = (text: Sql, builder: Builder): Sql =>
  `btrim(${text} COLLATE "C", ${builder.parameter(SPACES, 'text')})`;
