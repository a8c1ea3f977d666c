import type { Builder } from '../syntax/builder.ts';
import { onlyIf, type Sql } from '../syntax/fragments.ts';
import type { Context, Scalar } from './slot.ts';
import { instantOfWallTimeSql, zoneSql } from './time-zones.ts';

/** What to make of a value that is a date. */
export interface DateCases {
  /** For a calendar day without a time, given as a `date`. */
  day(date: Sql): Sql;
  /** For a date with a time, given as a `timestamptz`. */
  instant(instant: Sql): Sql;
}

/**
 * Reads a value as a date, or gives `undefined` if its type holds none. Text that is no date reaches the cases as NULL.
 * Text without an offset is read in `timeZone`, or else in that of the settings.
 */
export function readDate(
  { kind, sql }: Scalar,
  cases: DateCases,
  context: Context,
  timeZone?: string,
): Sql | undefined {
  if (kind === 'date') return cases.day(sql);
  if (kind === 'timestamp') return cases.instant(sql);
  if (kind !== 'text') return undefined;

  const text = `(${sql} COLLATE "C")`;
  const ifValid = (date: Sql): Sql => onlyIf(`${text} ~ ${context.parameter(isoPattern(), 'text')}`, date);
  const ofDay = cases.day(ifValid(`left(${text}, 10)::date`));
  const ofInstant = cases.instant(ifValid(parseInstant(text, zoneSql(context, timeZone))));
  return `CASE WHEN length(${sql}) = 10 THEN ${ofDay} ELSE ${ofInstant} END`;
}

/** ISO dates of real days only, as a cast of any other would fail the whole query. PostgreSQL has no year 0. */
export function isoPattern(): string {
  const digit = '[0-9]';
  const leapYear = `(?:${digit}${digit}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`;
  const upTo28th = `(?:0[1-9]|1[0-2])-(?:0[1-9]|1${digit}|2[0-8])`;
  const upTo30th = '(?:0[13-9]|1[0-2])-(?:29|30)';
  const the31st = '(?:0[13578]|1[02])-31';
  const day = `(?:${digit.repeat(4)}-(?:${upTo28th}|${upTo30th}|${the31st})|${leapYear}-02-29)`;
  const below60 = `[0-5]${digit}`;
  const time = `(?:[01]${digit}|2[0-3]):${below60}(?::${below60}(?:[.]${digit}+)?)?`;
  const offset = `(?:Z|[+-][01]${digit}(?::?${below60})?)`;
  return `^(?!0000)${day}(?:[T ]${time}${offset}?)?$`;
}

/** The `timestamptz` of valid ISO text, cut to milliseconds. It is read by its own offset, or else in the zone. */
function parseInstant(text: Sql, zone: Sql): Sql {
  const wallTime = `substring(${text} FROM '^.{10}(?:.{6}(?::..(?:[.][0-9]{1,3})?)?)?')::timestamp`;
  // As in +0530 or +05, and NULL if the text has none.
  const offset = `replace(replace(substring(${text} FROM '^.{16}.*(Z|[+-].*)$'), 'Z', '+00'), ':', '')`;
  const interval = `(left(${offset}, 3) || ':' || rpad(substr(${offset}, 4), 2, '0'))::interval`;
  return `coalesce((${wallTime} - ${interval}) AT TIME ZONE 'UTC', ${instantOfWallTimeSql(wallTime, zone)})`;
}

/** The start of the year 1 and the end of the year 9999. PostgreSQL reads no ISO text beyond them. */
export const FIRST_INSTANT = -62_135_596_800_000;
export const LAST_INSTANT = 253_402_300_799_999;

function timeText(time: number): string {
  if (time < FIRST_INSTANT) return '-infinity';
  if (time > LAST_INSTANT) return 'infinity';
  return new Date(time).toISOString();
}

export type TimeType = 'date' | 'timestamptz' | 'text::timestamp';

/** Epoch milliseconds as a parameter. They are sent as text, since a driver may write a `Date` in its own zone. */
export function timeParameter(time: number, type: TimeType, builder: Builder): Sql {
  const text = timeText(time);
  return builder.parameter(type === 'date' ? text.replace(/T.*/, '') : text, type);
}

/** A `timestamptz` as the whole epoch milliseconds that a `Date` holds. */
export const millisecondsOf = (instant: Sql): Sql => `floor(extract(epoch FROM ${instant}) * 1000)::float8`;

/** A `timestamptz` as `toISOString` writes it. */
export const isoTextOf = (instant: Sql): Sql =>
  `to_char(${instant} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
