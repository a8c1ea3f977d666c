import { UTC } from '../../base/dates.ts';
import { DAY, zoneNamed } from '../../base/time-zone.ts';
import { isNumeric } from '../../base/values.ts';
import { toPredicate } from '../../compile/predicate.ts';
import { childrenOf, type Condition } from '../../expression/condition.ts';
import { ageAt } from '../../operators/age.ts';
import type { AgeMeasure } from '../../operators/datetime.ts';
import { unsupported } from '../errors.ts';
import { and, FALSE, or, type Sql } from '../syntax/fragments.ts';
import { FIRST_INSTANT, readDate, timeParameter, type DateCases, type TimeType } from '../values/dates.ts';
import type { Scalar } from '../values/slot.ts';
import { zoneSql } from '../values/time-zones.ts';
import type { LeafContext } from './translation.ts';

const COMPARISONS = ['$eq', '$in', '$gt', '$gte', '$lt', '$lte', '$between'];

/** What `$age` asks for. */
interface AgeTest {
  readonly unit: AgeMeasure['unit'];
  /** What the clocks of the time zone show now, in milliseconds as if it were UTC. */
  readonly wallNow: number;
  readonly passes: (age: number) => boolean;
  /** The only ages at which the result of `passes` can change. */
  readonly thresholds: readonly number[];
}

/** The times from `start` up to, but without, `end`. */
interface Interval {
  readonly start: number;
  readonly end: number;
}

/** `$age` as intervals of birth times. They are found with the in-memory calendar, so SQL needs none of its own. */
export function ageSql(value: Scalar, { unit, completed }: AgeMeasure, context: LeafContext): Sql {
  const condition = context.leaf.inner!;
  const predicate = toPredicate(condition, context);
  const zone = zoneNamed(context.settings.timeZone);
  const test: AgeTest = {
    unit,
    wallNow: context.now() + zone(context.now()),
    passes: (age) => predicate(completed ? Math.floor(age) : age),
    thresholds: thresholdsOf(condition),
  };
  const isWithin = (birth: Sql, type: TimeType, intervals: readonly Interval[]): Sql => {
    const bound = (time: number): Sql => timeParameter(time, type, context);
    return or(intervals.map(({ start, end }) => and([`${birth} >= ${bound(start)}`, `${birth} < ${bound(end)}`])));
  };
  const cases: DateCases = {
    day: (date) => isWithin(date, 'date', passingBirths(test, DAY)),
    instant: (instant) =>
      isWithin(`(${instant} AT TIME ZONE ${zoneSql(context)})`, 'text::timestamp', passingBirths(test, 1)),
  };
  return readDate(value, cases, context) ?? FALSE;
}

/** The ages that a condition names and, as it may count completed units, the whole ones around them. */
function thresholdsOf(condition: Condition): number[] {
  if (condition.kind !== 'leaf') return childrenOf(condition).flatMap(thresholdsOf);
  if (!COMPARISONS.includes(condition.operator)) unsupported(`An age with ${condition.operator}`, 'Use comparisons');
  const ages = [condition.operand].flat().filter(isNumeric).map(Number);
  return ages.flatMap((age) => [age, Math.floor(age), Math.floor(age) + 1]);
}

/** The wall times of the births whose age passes. Time is counted in ticks of `tickLength`: days or milliseconds. */
function passingBirths({ unit, wallNow, passes, thresholds }: AgeTest, tickLength: number): Interval[] {
  const firstTick = FIRST_INSTANT / tickLength;
  const currentTick = Math.floor(wallNow / tickLength);
  const endTick = currentTick + 1;
  const ageOfDate = ageAt(currentTick * tickLength, unit, UTC);
  const ageOf = (tick: number): number => ageOfDate(new Date(tick * tickLength));

  // The age falls as the birth gets later, so bisection finds where it reaches each threshold and where it leaves it.
  const crossings = thresholds.flatMap((threshold) => [
    bisect(firstTick, endTick, (tick) => ageOf(tick) <= threshold),
    bisect(firstTick, endTick, (tick) => ageOf(tick) < threshold),
  ]);
  const ticks = [...new Set([firstTick, ...crossings, endTick])].sort((left, right) => left - right);

  // From one of these ticks to the next, all births pass or all fail.
  const intervals: Interval[] = [];
  let start: number | undefined;
  for (const tick of ticks) {
    if (tick < endTick && passes(ageOf(tick))) {
      start ??= tick * tickLength;
    } else if (start !== undefined) {
      intervals.push({ start, end: tick * tickLength });
      start = undefined;
    }
  }
  return intervals;
}

/** The first whole number from `start` that passes, or `end` if none before it does. All later ones must pass too. */
function bisect(start: number, end: number, passes: (number: number) => boolean): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
