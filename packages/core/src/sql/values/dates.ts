import { zoneNamed } from '../../base/time-zone.ts';
import { FALSE, TRUE, unsupported, type Sql } from '../syntax/fragments.ts';
import type { Context, Scalar } from './slot.ts';

/** A value read as a date. Each part is NULL for a value that is no date. */
export interface Moment {
  /** Whether it names a calendar day and no time. */
  readonly isDateOnly: Sql;
  /** That day, as a `date`. */
  readonly date: Sql;
  /** The `timestamptz` of one that has a time. */
  readonly instant: () => Sql;
}

/** The zone of a name, or else of the settings, or else of this process, as the right side of `AT TIME ZONE`. */
export function zoneSql(context: Context, name: string | undefined = context.settings.timeZone): Sql {
  // PostgreSQL reads a name such as CET as a fixed offset, and turns the sign of +05:30 around.
  const timeZone = name?.includes('/')
    ? name
    : new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  if (/^[+-]/.test(timeZone)) return context.parameter(`${zoneNamed(timeZone)(0) / 1000} seconds`, 'text::interval');
  if (/^[CEMW]ET$/.test(timeZone)) unsupported(`The time zone ${timeZone}`, 'Name a place, as in Europe/Berlin');
  return context.parameter(timeZone, 'text');
}

/** When a zone's clocks show a `timestamp`. Of a time that they show twice, PostgreSQL takes the second, and we the first. */
export function instantAt(wall: Sql, zone: Sql): Sql {
  const earlier = `((${wall} - interval '24 hours') AT TIME ZONE ${zone} + interval '24 hours')`;
  return `CASE WHEN ${earlier} AT TIME ZONE ${zone} = ${wall} THEN ${earlier} ELSE ${wall} AT TIME ZONE ${zone} END`;
}

const LEAP_YEAR = '(?:##(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)';
const MONTH_AND_DAY = '(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1#|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)';
const TIME = '(?:[T ](?:[01]#|2[0-3]):[0-5]#(?::[0-5]#(?:[.]#+)?)?(?:Z|[+-][01]#(?::?[0-5]#)?)?)?';

/** Real days only, as a cast of any other would fail the whole query. PostgreSQL has no year 0. */
const isoPattern = (): string =>
  `^(?!0000)(?:####-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)${TIME}$`.replaceAll('#', '[0-9]');

function textMoment(sql: Sql, context: Context, timeZone: string | undefined): Moment {
  const text = `(${sql} COLLATE "C")`;
  const ifValid = (part: Sql): Sql => `CASE WHEN ${text} ~ ${context.parameter(isoPattern(), 'text')} THEN ${part} END`;
  const instant = (): Sql => {
    const wall = `substring(${text} FROM '^.{10}(?:.{6}(?::..(?:[.][0-9]{1,3})?)?)?')::timestamp`;
    const offset = `replace(replace(substring(${text} FROM '^.{16}.*(Z|[+-].*)$'), 'Z', '+00'), ':', '')`;
    const offsetLength = `(left(${offset}, 3) || ':' || rpad(substr(${offset}, 4), 2, '0'))::interval`;
    return ifValid(
      `coalesce((${wall} - ${offsetLength}) AT TIME ZONE 'UTC', ${instantAt(wall, zoneSql(context, timeZone))})`,
    );
  };
  return { isDateOnly: `length(${sql}) = 10`, date: ifValid(`left(${text}, 10)::date`), instant };
}

/** Text without an offset is read in `timeZone`, or else in that of the settings. */
export function momentOf({ kind, sql }: Scalar, context: Context, timeZone?: string): Moment | undefined {
  if (kind === 'text') return textMoment(sql, context, timeZone);
  if (kind === 'timestamp' || kind === 'date')
    return { isDateOnly: kind === 'date' ? TRUE : FALSE, date: sql, instant: () => sql };
  return undefined;
}

/** One thing for a date without a time, and another for one with a time. */
export const byPrecision = (
  { isDateOnly, date, instant }: Moment,
  ofDate: (date: Sql) => Sql,
  ofInstant: (instant: Sql) => Sql,
): Sql =>
  isDateOnly === TRUE
    ? ofDate(date)
    : isDateOnly === FALSE
      ? ofInstant(instant())
      : `CASE WHEN ${isDateOnly} THEN ${ofDate(date)} ELSE ${ofInstant(instant())} END`;

export const FIRST_INSTANT = -62_135_596_800_000;
const LAST_INSTANT = 253_402_300_799_999;

/** Epoch milliseconds as a `date`, `timestamp` or `timestamptz`. They go as text, which no driver reads in its own zone. */
export function timeParameter(time: number, type: string, context: Context): Sql {
  const text = time < FIRST_INSTANT ? '-infinity' : time > LAST_INSTANT ? 'infinity' : new Date(time).toISOString();
  return context.parameter(type === 'date' ? text.replace(/T.*/, '') : text, type);
}
