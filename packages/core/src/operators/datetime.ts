import type { Operator, OperatorTable } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { DAY, HOUR, isTimeZone, MINUTE, zoneNamed } from '../expression/time-zone.ts';
import {
  hasShape,
  isArray,
  isBoolean,
  isFiniteNumber,
  isIntegerIn,
  isListOf,
  isPlainObject,
} from '../expression/values.ts';
import type { AgeUnit } from '../types/index.ts';
import { ageAt } from './age.ts';
import { isNumberComparison, leafWithInner } from './array.ts';
import { rangeTest } from './comparison.ts';
import { dayOf, isDateLike, isDateOnly, wallTimeOf } from './dates.ts';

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

const isAmount = (value: unknown): boolean => isFiniteNumber(value) && value >= 0;
const isHour = (value: unknown): boolean => isIntegerIn(value, 0, 23);
const isDayList = (value: unknown): boolean => isListOf(value, (day): day is number => isIntegerIn(day, 0, 6));

/** The two ends of the time from `now` to a signed number of milliseconds later. */
export function windowFrom(now: number, duration: number): [Date, Date] {
  const end = now + Math.max(-LONGEST_DURATION, Math.min(duration, LONGEST_DURATION));
  return [new Date(Math.min(now, end)), new Date(Math.max(now, end))];
}

function relative(direction: 1 | -1, isUnit: (value: unknown) => boolean, expects: string): Operator<Duration> {
  return {
    accepts: (duration) =>
      hasShape(duration, { days: isUnit, hours: isUnit, minutes: isUnit }) && Object.values(duration).some(isUnit),
    expects: `{ days?, hours?, minutes? } with a number${expects}`,
    expand: ({ days = 0, hours = 0, minutes = 0 }, scope) =>
      leaf(scope, 'window', direction * (days * DAY + hours * HOUR + minutes * MINUTE)),
  };
}

function dayKind(isWeekend: boolean): Operator<boolean> {
  return {
    accepts: isBoolean,
    expects: 'true or false',
    expand: (wanted, scope) => leaf(scope, '$dayOfWeek', { days: wanted === isWeekend ? [0, 6] : [1, 2, 3, 4, 5] }),
  };
}

function dateComparison(name: '$lt' | '$gt'): Operator<Date | string> {
  return {
    accepts: isDateLike,
    expects: 'a valid Date or an ISO date',
    expand: (date, scope) => leaf(scope, name, date instanceof Date ? new Date(date) : date),
  };
}

export const datetimeOperators: OperatorTable = {
  $recent: /* @__PURE__ */ relative(-1, isAmount, ' from 0'),
  $upcoming: /* @__PURE__ */ relative(1, isAmount, ' from 0'),
  $withinTimeRange: /* @__PURE__ */ relative(1, isFiniteNumber, ''),
  /** What those three become: signed milliseconds from now. */
  window: { test: (duration, context) => rangeTest(...windowFrom(context.now(), duration), false, context) },
  $dayOfWeek: {
    accepts: (days) => isDayList(days) || (hasShape(days, { days: isDayList, timezone: isTimeZone }) && !!days.days),
    expects: 'days from 0 (Sunday) to 6, as an array or { days, timezone: a known time zone }',
    expand: (operand: Weekdays | number[], scope) => {
      const { days, timezone } = (isArray(operand) ? { days: operand } : operand) as Weekdays;
      return leaf(scope, '$dayOfWeek', { days: [...days], timezone });
    },
    test: ({ days, timezone }: Weekdays, { settings }) => {
      const zone = zoneNamed(timezone ?? settings.timeZone);
      // Day 0 was a Thursday.
      return (value) => days.includes(((dayOf(value, zone) % 7) + 11) % 7);
    },
  },
  $isWeekday: /* @__PURE__ */ dayKind(false),
  $isWeekend: /* @__PURE__ */ dayKind(true),
  $timeOfDay: {
    accepts: (hours) =>
      hasShape(hours, { start: isHour, end: isHour, timezone: isTimeZone }) && isHour(hours.start) && isHour(hours.end),
    expects: '{ start, end, timezone? }: whole hours from 0 to 23 and a known time zone',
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
    accepts: (operand) => {
      if (!isPlainObject(operand)) return false;
      const { unit = 'years', ...bounds } = operand;
      return (
        ['years', 'months', 'days'].includes(unit as string) &&
        Object.keys(bounds).length > 0 &&
        (hasShape(bounds, { min: isAmount, max: isAmount }) || isNumberComparison(bounds))
      );
    },
    expects: "{ min?, max? } or comparisons such as { $gte: 18 }, and as unit 'years', 'months' or 'days'",
    expand: ({ unit = 'years', min, max, ...comparisons }: Record<string, unknown>, scope) => {
      const completed = min === undefined && max === undefined;
      return leafWithInner('$age', completed ? comparisons : { $gte: min, $lte: max }, scope, { unit, completed });
    },
    test: ({ unit, completed }: AgeMeasure, context, fits) => {
      const ageOf = ageAt(context.now(), unit, zoneNamed(context.settings.timeZone));
      return (value) => {
        const age = ageOf(value);
        return age >= 0 && fits(completed ? Math.floor(age) : age);
      };
    },
  },
  $isBefore: /* @__PURE__ */ dateComparison('$lt'),
  $isAfter: /* @__PURE__ */ dateComparison('$gt'),
};
