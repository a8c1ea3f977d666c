// The conversions of `fields/dates.ts`, in SQL.
import { onlyIf, type Sql } from '../syntax/fragments.ts';
import { withValue } from '../syntax/with-value.ts';
import { FIRST_INSTANT, isoPattern, LAST_INSTANT } from '../values/dates.ts';
import type { Context, Scalar } from '../values/slot.ts';
import { spellNumber, trimmed } from '../values/strings.ts';

const YEAR = `'^[0-9]{4}$'`;
const MONTH = `'^[0-9]{4}-[0-9]{2}$'`;
const WEEK = `'^(?!0000)[0-9]{4}-W(0[1-9]|[1-4][0-9]|5[0-3])$'`;
const EPOCH_MILLISECONDS = `'^-?[0-9]{12,16}$'`;

const TIME = '^([^ ]+[T ][0-9:.]+)';

function mondayOf(week: Sql): Sql {
  const monday = `to_date(${week}, 'IYYY-"W"IW')`;
  // Not every year has a week 53.
  return onlyIf(`to_char(${monday}, 'IYYY') = left(${week}, 4)`, `to_char(${monday}, 'YYYY-MM-DD')`);
}

function withoutSpacedZone(text: Sql, context: Context): Sql {
  const replace = (subject: Sql, pattern: string, replacement: string): Sql =>
    `regexp_replace(${subject}, ${context.parameter(pattern, 'text')}, ${context.parameter(replacement, 'text')})`;
  const withOffset = replace(text, `${TIME} (?:UTC|GMT)?([+-][0-9:]+)(?: [A-Z]+)?$`, '\\1\\2');
  return replace(withOffset, `${TIME} (?:UTC|GMT|Z)$`, '\\1Z');
}

/** Valid ISO text, else NULL. A year, a month or a week is its first day. */
function isoTextIn(given: Sql, context: Context): Sql {
  const spell = (text: Sql): Sql =>
    `CASE WHEN ${text} ~ ${YEAR} THEN ${text} || '-01-01' WHEN ${text} ~ ${MONTH} THEN ${text} || '-01' ` +
    `WHEN ${text} ~ ${WEEK} THEN ${mondayOf(text)} ELSE ${withoutSpacedZone(text, context)} END`;
  const ifValid = (text: Sql): Sql => onlyIf(`${text} ~ ${context.parameter(isoPattern(), 'text')}`, text);
  return withValue(withValue(given, context, spell), context, ifValid);
}

/** The `timestamptz` of a `numeric`. Seconds and milliseconds go apart, as a `float8` would round their sum. */
function instantAt(milliseconds: Sql, context: Context): Sql {
  return withValue(`trunc(${milliseconds})`, context, (time) =>
    onlyIf(
      `${time} BETWEEN ${FIRST_INSTANT} AND ${LAST_INSTANT}`,
      `to_timestamp(div(${time}, 1000)) + mod(${time}, 1000)::int * interval '1 millisecond'`,
    ),
  );
}

/** As `convert`, for a declared date: it is ISO text, or the instant that a number of milliseconds names. */
export function toDates(value: Scalar, context: Context): Scalar[] {
  const { kind, sql } = value;
  if (kind === 'boolean') return [];
  if (kind === 'date' || kind === 'timestamp') return [value];
  if (kind === 'number') {
    const digits = `(${spellNumber(value)})`;
    const isYear = `${digits} ~ ${YEAR}`;
    return [
      { kind: 'text', sql: onlyIf(isYear, `${digits} || '-01-01'`) },
      { kind: 'timestamp', sql: instantAt(onlyIf(`NOT ${isYear}`, `${sql}::text::numeric`), context) },
    ];
  }
  const text = trimmed(sql, context);
  return [
    { kind: 'text', sql: isoTextIn(text, context) },
    { kind: 'timestamp', sql: instantAt(onlyIf(`${text} ~ ${EPOCH_MILLISECONDS}`, `${text}::numeric`), context) },
  ];
}
