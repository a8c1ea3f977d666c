import { dayOf, instantOf, isDateOnly } from '../../base/dates.ts';
import { DAY, instantOfWallTime, MAX_TIME, zoneNamed, type Zone } from '../../base/time-zone.ts';
import { windowFrom, type Hours, type Weekdays } from '../../operators/datetime.ts';
import { and, FALSE, or, type Sql } from '../syntax/fragments.ts';
import { readDate, timeParameter, type DateCases } from '../values/dates.ts';
import type { Context, Scalar } from '../values/slot.ts';
import { zoneSql } from '../values/time-zones.ts';
import type { Bounds } from './bounds.ts';
import { isNotNaN, numberRangeSql } from './numbers.ts';

/** One end of a half-open range: the first moment in it (`>=`), or the first moment after it (`<`). */
interface Boundary {
  readonly comparator: '>=' | '<';
  /** For values without a time, in days since 1970. */
  readonly day: number;
  /** For values with a time, in epoch milliseconds. */
  readonly instant: number;
  /** Whether it is a midnight near a change of clocks, which may go back across it. */
  readonly isNearClockChange: boolean;
}

/** The boundary just before a date, or just after it: one day later, or one millisecond if the date has a time. */
function boundaryOf(comparator: Boundary['comparator'], side: 'before' | 'after', date: unknown, zone: Zone): Boundary {
  const step = side === 'after' ? 1 : 0;
  const day = dayOf(date, zone) + step;
  if (!isDateOnly(date)) return { comparator, day, instant: instantOf(date, zone) + step, isNearClockChange: false };
  const midnight = instantOfWallTime(day * DAY, zone);
  return { comparator, day, instant: midnight, isNearClockChange: zone(midnight - DAY) !== zone(midnight + DAY) };
}

/** A range of dates. Its boundaries are worked out here, so that the column can use its index. */
export function dateRangeSql(value: Scalar, { low, high, strict }: Bounds<unknown>, context: Context): Sql {
  const zone = zoneNamed(context.settings.timeZone);
  const start = low === undefined ? undefined : boundaryOf('>=', strict ? 'after' : 'before', low, zone);
  const end = high === undefined ? undefined : boundaryOf('<', strict ? 'before' : 'after', high, zone);
  if (value.kind === 'number') {
    return epochRangeSql(value.sql, start?.instant ?? -MAX_TIME, end?.instant ?? MAX_TIME + 1, context);
  }
  const boundaries = [start, end].filter((boundary) => boundary !== undefined);
  const cases: DateCases = {
    day: (date) => and(boundaries.map((boundary) => compareDay(date, boundary, context))),
    instant: (instant) => and(boundaries.map((boundary) => compareInstant(instant, boundary, context))),
  };
  return readDate(value, cases, context) ?? FALSE;
}

/** Epoch milliseconds from `start` to before `end`. `Date` cuts a fraction off towards 0: it reads -1.5 as -1. */
function epochRangeSql(sql: Sql, start: number, end: number, context: Context): Sql {
  const lower = start > 0 ? { low: start } : { low: start - 1, strict: true };
  const upper = end > 0 ? { high: end, strict: true } : { high: end - 1 };
  return and([numberRangeSql(sql, lower, context), numberRangeSql(sql, upper, context), isNotNaN(sql)]);
}

const compareDay = (date: Sql, { comparator, day }: Boundary, context: Context): Sql =>
  `${date} ${comparator} ${timeParameter(day * DAY, 'date', context)}`;

function compareInstant(instant: Sql, boundary: Boundary, context: Context): Sql {
  const compareWith = (time: number): Sql =>
    `${instant} ${boundary.comparator} ${timeParameter(time, 'timestamptz', context)}`;
  if (!boundary.isNearClockChange) return compareWith(boundary.instant);
  // No one instant divides the two days, so the local date decides. A bound that is a day wider is for the index.
  const margin = boundary.comparator === '<' ? DAY : -DAY;
  const localDate = `(${instant} AT TIME ZONE ${zoneSql(context)})::date`;
  return and([compareWith(boundary.instant + margin), compareDay(localDate, boundary, context)]);
}

export const dateInSql = (value: Scalar, dates: readonly unknown[], context: Context): Sql =>
  or(dates.map((date) => dateRangeSql(value, { low: date, high: date }, context)));

export function fromNowSql(value: Scalar, duration: number, context: Context): Sql {
  const [low, high] = windowFrom(context.now(), duration);
  return dateRangeSql(value, { low, high }, context);
}

export function dayOfWeekSql(value: Scalar, { days, timezone }: Weekdays, context: Context): Sql {
  const isWanted = (time: Sql): Sql => `extract(dow FROM ${time})::int = ANY(${context.parameter(days, 'int[]')})`;
  const cases: DateCases = {
    day: isWanted,
    instant: (instant) => isWanted(`${instant} AT TIME ZONE ${zoneSql(context, timezone)}`),
  };
  return readDate(value, cases, context, timezone) ?? FALSE;
}

export function timeOfDaySql(value: Scalar, { start, end, timezone }: Hours, context: Context): Sql {
  const cases: DateCases = {
    day: () => FALSE,
    instant(instant) {
      const hour = `extract(hour FROM ${instant} AT TIME ZONE ${zoneSql(context, timezone)})`;
      const bounds = [`${hour} >= ${context.parameter(start, 'int')}`, `${hour} <= ${context.parameter(end, 'int')}`];
      const crossesMidnight = start > end;
      return crossesMidnight ? or(bounds) : and(bounds);
    },
  };
  return readDate(value, cases, context, timezone) ?? FALSE;
}
