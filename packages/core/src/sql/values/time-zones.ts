import { zoneNamed } from '../../base/time-zone.ts';
import { unsupported } from '../errors.ts';
import type { Sql } from '../syntax/fragments.ts';
import type { Context } from './slot.ts';

/** The right side of `AT TIME ZONE`: the named zone, or else that of the settings, or else that of this process. */
export function zoneSql(context: Context, name: string | undefined = context.settings.timeZone): Sql {
  // PostgreSQL reads an abbreviation such as CET as a fixed offset, so `Intl` is asked for the zone's full name.
  const timeZone = name?.includes('/')
    ? name
    : new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  if (/^[CEMW]ET$/.test(timeZone)) unsupported(`The time zone ${timeZone}`, 'Name a place, as in Europe/Berlin');
  // PostgreSQL turns the sign of +05:30 around if it is text, but not if it is an interval.
  if (/^[+-]/.test(timeZone)) {
    const offsetInSeconds = zoneNamed(timeZone)(0) / 1000;
    return context.parameter(`${offsetInSeconds} seconds`, 'text::interval');
  }
  return context.parameter(timeZone, 'text');
}

/**
 * The instant at which a zone's clocks show a `timestamp`. Of a time that they show twice, PostgreSQL takes the second
 * and `Date` the first, so the offset of the day before is tried first.
 */
export function instantOfWallTimeSql(wallTime: Sql, zone: Sql): Sql {
  const byEarlierOffset = `((${wallTime} - interval '24 hours') AT TIME ZONE ${zone} + interval '24 hours')`;
  const isRight = `${byEarlierOffset} AT TIME ZONE ${zone} = ${wallTime}`;
  return `CASE WHEN ${isRight} THEN ${byEarlierOffset} ELSE ${wallTime} AT TIME ZONE ${zone} END`;
}
