import type { Operator, OperatorTable } from '../expression/operator.ts';
import {
  AMOUNT,
  BOOLEAN,
  definedKeys,
  listOf,
  OBJECT,
  oneOf,
  rule,
  shape,
  TIME_ZONE,
  wholeNumber,
  type Rule,
} from '../expression/rules.ts';
import { leaf } from '../expression/scope.ts';
import { DAY, HOUR, MINUTE, zoneNamed } from '../base/time-zone.ts';
import { isArray, isFiniteNumber, type Fields } from '../base/values.ts';
import type { AgeUnit } from '../types/index.ts';
import { ageAt } from './age.ts';
import { COMPARISONS, leafWithInner } from './array.ts';
import { rangeTest } from './comparison.ts';
import { dayOf, isDateLike, isDateOnly, wallTimeOf } from '../base/dates.ts';

interface Duration {
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
}

export interface Weekdays {
  readonly days: readonly number[];
  readonly timezone?: string;
}

export interface Hours {
  readonly start: number;
  readonly end: number;
  readonly timezone?: string;
}

export interface AgeMeasure {
  readonly unit: AgeUnit;
  /** Whether the inner condition sees completed units, and not the fractional age. */
  readonly completed: boolean;
}

/** Further than any two ISO dates lie apart, and still within what a `Date` holds. */
const LONGEST_DURATION = 4e15;

const DAYS = listOf(wholeNumber(0, 6));
export const AGE_UNIT = oneOf('years', 'months', 'days');
export const DATE = rule(isDateLike, 'a valid Date or an ISO date');

/** The two ends of the time from `now` to a signed number of milliseconds later. */
export const windowFrom = (now: number, duration: number): Date[] =>
  [Math.min(duration, 0), Math.max(duration, 0)].map(
    (end) => new Date(now + Math.max(-LONGEST_DURATION, Math.min(end, LONGEST_DURATION))),
  );

const relative = (direction: 1 | -1, amount: Rule): Operator<Duration> => ({
  rule: (duration) =>
    shape({ days: amount, hours: amount, minutes: amount })(duration) ||
    (!definedKeys(duration).length && ' needs days, hours or minutes.'),
  expand: ({ days = 0, hours = 0, minutes = 0 }, scope) =>
    leaf(scope, 'msFromNow', direction * (days * DAY + hours * HOUR + minutes * MINUTE)),
});

const dayKind = (isWeekend: boolean): Operator<boolean> => ({
  rule: BOOLEAN,
  expand: (wanted, scope) => leaf(scope, '$dayOfWeek', { days: wanted === isWeekend ? [0, 6] : [1, 2, 3, 4, 5] }),
});

export const datetimeOperators: OperatorTable = {
  $recent: relative(-1, AMOUNT),
  $upcoming: relative(1, AMOUNT),
  $withinTimeRange: relative(1, rule(isFiniteNumber, 'a number')),
  /** What those three become. */
  msFromNow: { test: (duration, context) => rangeTest(windowFrom(context.now(), duration), false, context) },
  $dayOfWeek: {
    rule: (days) => (OBJECT(days) ? DAYS : shape({ days: DAYS, timezone: TIME_ZONE }, 1))(days),
    expand: (days: unknown, scope) => leaf(scope, '$dayOfWeek', isArray(days) ? { days } : days),
    test: ({ days, timezone }: Weekdays, { settings }) => {
      const zone = zoneNamed(timezone ?? settings.timeZone);
      // Day 0 was a Thursday.
      return (value) => days.includes(((dayOf(value, zone) % 7) + 11) % 7);
    },
  },
  $isWeekday: dayKind(false),
  $isWeekend: dayKind(true),
  $timeOfDay: {
    rule: shape({ start: wholeNumber(0, 23), end: wholeNumber(0, 23), timezone: TIME_ZONE }, 2),
    test: ({ start, end, timezone }: Hours, { settings }) => {
      const zone = zoneNamed(timezone ?? settings.timeZone);
      return (value) => {
        const time = isDateOnly(value) ? NaN : wallTimeOf(value, zone);
        const hour = Math.floor(time / HOUR) - Math.floor(time / DAY) * 24;
        return start <= end ? hour >= start && hour <= end : hour >= start || hour <= end;
      };
    },
  },
  $age: {
    rule: (age) => {
      const { unit = 'years', ...bounds } = { ...(age as Fields) };
      const [first] = Object.keys(bounds);
      return (
        OBJECT(age) ||
        AGE_UNIT(unit) ||
        (first
          ? (first[0] === '$' ? COMPARISONS : shape({ min: AMOUNT, max: AMOUNT }))(bounds)
          : ' needs min, max or a comparison.')
      );
    },
    expand: ({ unit = 'years', min, max, ...comparisons }: Fields, scope) => {
      const completed = (min ?? max) === undefined;
      return leafWithInner(scope, completed ? comparisons : { $gte: min, $lte: max }, { unit, completed });
    },
    test: ({ unit, completed }: AgeMeasure, context, fits) => {
      const ageOf = ageAt(context.now(), unit, zoneNamed(context.settings.timeZone));
      return (value) => {
        const age = ageOf(value);
        return age >= 0 && fits(completed ? Math.floor(age) : age);
      };
    },
  },
  $isBefore: { rule: DATE, expand: (date, scope) => leaf(scope, '$lt', date) },
  $isAfter: { rule: DATE, expand: (date, scope) => leaf(scope, '$gt', date) },
};
