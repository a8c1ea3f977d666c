import { DAY, instantOfWallTime, MAX_TIME, zoneNamed } from '../../base/time-zone.ts';
import { dayOf, instantOf, isDateOnly } from '../../base/dates.ts';
import type { Hours, Weekdays } from '../../operators/datetime.ts';
import { all, any, FALSE, type Sql } from '../syntax/fragments.ts';
import { byPrecision, momentOf, timeParameter, zoneSql } from '../values/dates.ts';
import { numberRange } from './numbers.ts';
import type { Context, Scalar } from '../values/slot.ts';

/** Where a range begins, or the first moment past its end. */
interface Edge {
  readonly sign: '>=' | '<';
  readonly day: number;
  readonly instant: number;
  /** The edge is a midnight near a change of clocks, which may go back across it. */
  readonly isUneven: boolean;
}

function edgeOf(date: unknown, sign: Edge['sign'], isPast: boolean, context: Context): Edge {
  const zone = zoneNamed(context.settings.timeZone);
  const day = dayOf(date, zone) + +isPast;
  if (!isDateOnly(date)) return { sign, day, instant: instantOf(date, zone) + +isPast, isUneven: false };
  const instant = instantOfWallTime(day * DAY, zone);
  return { sign, day, instant, isUneven: zone(instant - DAY) !== zone(instant + DAY) };
}

/** A range of dates. Its edges are worked out here, so that the column stands alone and its index serves. */
export function dateRange(value: Scalar, [low, high]: readonly unknown[], strict: boolean, context: Context): Sql {
  const edges = [low && edgeOf(low, '>=', strict, context), high && edgeOf(high, '<', !strict, context)].filter(
    Boolean,
  ) as Edge[];
  if (value.kind === 'number') {
    const [from = -MAX_TIME, past = MAX_TIME + 1] = ['>=', '<'].map(
      (sign) => edges.find((edge) => edge.sign === sign)?.instant,
    );
    // A fraction of a millisecond is cut off towards 0.
    return all([
      numberRange(value.sql, [from > 0 ? from : from - 1], from <= 0, context),
      numberRange(value.sql, [undefined, past > 0 ? past : past - 1], past > 0, context),
      `${value.sql} <> 'NaN'::float8`,
    ]);
  }
  const moment = momentOf(value, context);
  if (!moment) return FALSE;
  const onDay = (date: Sql, { sign, day }: Edge): Sql => `${date} ${sign} ${timeParameter(day * DAY, 'date', context)}`;
  const atInstant = (instant: Sql, edge: Edge): Sql => {
    const slack = edge.isUneven ? (edge.sign === '<' ? DAY : -DAY) : 0;
    const bound = `${instant} ${edge.sign} ${timeParameter(edge.instant + slack, 'timestamptz', context)}`;
    return slack ? all([bound, onDay(`(${instant} AT TIME ZONE ${zoneSql(context)})::date`, edge)]) : bound;
  };
  return byPrecision(
    moment,
    (date) => all(edges.map((edge) => onDay(date, edge))),
    (instant) => all(edges.map((edge) => atInstant(instant, edge))),
  );
}

export const sameDate = (value: Scalar, dates: readonly unknown[], context: Context): Sql =>
  any(dates.map((date) => dateRange(value, [date, date], false, context)));

export function dayOfWeekSql(value: Scalar, { days, timezone }: Weekdays, context: Context): Sql {
  const moment = momentOf(value, context, timezone);
  const isWanted = (time: Sql): Sql => `extract(dow FROM ${time})::int = ANY(${context.parameter(days, 'int[]')})`;
  return moment
    ? byPrecision(moment, isWanted, (instant) => isWanted(`${instant} AT TIME ZONE ${zoneSql(context, timezone)}`))
    : FALSE;
}

export function timeOfDaySql(value: Scalar, { start, end, timezone }: Hours, context: Context): Sql {
  const moment = momentOf(value, context, timezone);
  const isWithin = (instant: Sql): Sql => {
    const hour = `extract(hour FROM ${instant} AT TIME ZONE ${zoneSql(context, timezone)})`;
    return (start <= end ? all : any)([
      `${hour} >= ${context.parameter(start, 'int')}`,
      `${hour} <= ${context.parameter(end, 'int')}`,
    ]);
  };
  return moment ? byPrecision(moment, () => FALSE, isWithin) : FALSE;
}
