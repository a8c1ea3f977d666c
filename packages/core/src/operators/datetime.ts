import { dayOf, isDateLike, isDateOnly, wallTimeOf } from '../base/dates.ts';
import { DAY, HOUR, MINUTE, zoneNamed } from '../base/time-zone.ts';
import { definedKeys, isArray, isFiniteNumber, isRecord, type Fields } from '../base/values.ts';
import { anyValue } from '../expression/lookup.ts';
import type { Operator, OperatorTable, Test, TestContext } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import {
  AMOUNT,
  BOOLEAN,
  listOf,
  OBJECT,
  objectOr,
  oneOf,
  problem,
  shape,
  TIME_ZONE,
  validator,
  wholeNumber,
  type Validator,
} from '../expression/validators.ts';
import type { AgeUnit } from '../types/index.ts';
import { ageAt } from './age.ts';
import { COMPARISONS, leafWithInner } from './array.ts';
import { rangeLookup, rangeTest, type Range } from './range.ts';

export interface Duration {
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
  /** Whether the inner condition tests completed units, and not the fractional age. */
  readonly completed: boolean;
}

/** Further than any two ISO dates lie apart, and still within what a `Date` holds. */
const LONGEST_DURATION = 4e15;

const WEEKEND = [0, 6];
const WORKING_DAYS = [1, 2, 3, 4, 5];
/** The day of the week of 1 January 1970. */
const THURSDAY = 4;

const DAYS = listOf(wholeNumber(0, 6));
const HOUR_OF_DAY = wholeNumber(0, 23);
export const AGE_UNIT = oneOf('years', 'months', 'days');
export const DATE = validator(isDateLike, 'a valid Date or an ISO date');

const AGE: Validator = (age) => {
  if (!isRecord(age)) return OBJECT(age);
  const { unit = 'years', ...bounds } = age;
  return AGE_UNIT(unit) ?? AGE_BOUNDS(bounds);
};

const AGE_BOUNDS: Validator = (bounds) => {
  const [first] = Object.keys(bounds as Fields);
  if (!first) return problem('needs min, max or a comparison.');
  return first.startsWith('$') ? COMPARISONS(bounds) : shape({ min: AMOUNT, max: AMOUNT })(bounds);
};

function durationOf(amount: Validator): Validator {
  const units = shape({ days: amount, hours: amount, minutes: amount });
  return (duration) =>
    units(duration) ?? (definedKeys(duration).length === 0 ? problem('needs days, hours or minutes.') : undefined);
}

/** The two ends of the time from `now` to a signed number of milliseconds later. */
export function windowFrom(now: number, duration: number): [from: Date, to: Date] {
  const end = new Date(now + Math.max(-LONGEST_DURATION, Math.min(duration, LONGEST_DURATION)));
  return duration < 0 ? [end, new Date(now)] : [new Date(now), end];
}

function rangeFromNow(duration: number, context: TestContext): Range {
  const [low, high] = windowFrom(context.now(), duration);
  return { low, high };
}

const relative = (direction: 1 | -1, amount: Validator): Operator<Duration> => ({
  validate: durationOf(amount),
  takes: 'numbers',
  expand: ({ days = 0, hours = 0, minutes = 0 }, scope) =>
    leaf(scope, 'msFromNow', direction * (days * DAY + hours * HOUR + minutes * MINUTE)),
});

const partOfWeek = (part: number[], rest: number[]): Operator<boolean> => ({
  validate: BOOLEAN,
  takes: 'boolean',
  expand: (wanted, scope) => leaf(scope, '$dayOfWeek', { days: wanted ? part : rest }),
});

/** The remainder that is never negative, for the days before 1970. */
const modulo = (number: number, divisor: number): number => ((number % divisor) + divisor) % divisor;

function dayOfWeekTest({ days, timezone }: Weekdays, { settings }: TestContext): Test {
  const zone = zoneNamed(timezone ?? settings.timeZone);
  return (value) => days.includes(modulo(dayOf(value, zone) + THURSDAY, 7));
}

function timeOfDayTest({ start, end, timezone }: Hours, { settings }: TestContext): Test {
  const zone = zoneNamed(timezone ?? settings.timeZone);
  const passesMidnight = start > end;
  return (value) => {
    if (isDateOnly(value)) return false;
    const time = wallTimeOf(value, zone);
    const hour = Math.floor(time / HOUR) - Math.floor(time / DAY) * 24;
    return passesMidnight ? hour >= start || hour <= end : hour >= start && hour <= end;
  };
}

function ageTest({ unit, completed }: AgeMeasure, context: TestContext, fits: Test): Test {
  const ageOf = ageAt(context.now(), unit, zoneNamed(context.settings.timeZone));
  return (value) => {
    const age = ageOf(value);
    return age >= 0 && fits(completed ? Math.floor(age) : age);
  };
}

export const datetimeOperators = {
  $recent: relative(-1, AMOUNT),
  $upcoming: relative(1, AMOUNT),
  $withinTimeRange: relative(1, validator(isFiniteNumber, 'a number')),
  /** What those three become. */
  msFromNow: {
    test: (duration: number, context) => rangeTest(rangeFromNow(duration, context), context),
    lookup: (duration: number, context) => rangeLookup(rangeFromNow(duration, context)),
  },
  $dayOfWeek: {
    validate: objectOr(shape({ days: DAYS, timezone: TIME_ZONE }, { required: ['days'] }), DAYS),
    takes: 'numbers',
    qualifiers: ['timezone'],
    expand: (days: unknown, scope) => leaf(scope, '$dayOfWeek', isArray(days) ? { days } : days),
    test: dayOfWeekTest,
    lookup: anyValue,
  },
  $isWeekday: partOfWeek(WORKING_DAYS, WEEKEND),
  $isWeekend: partOfWeek(WEEKEND, WORKING_DAYS),
  $timeOfDay: {
    validate: shape({ start: HOUR_OF_DAY, end: HOUR_OF_DAY, timezone: TIME_ZONE }, { required: ['start', 'end'] }),
    takes: 'numbers',
    operand: 'value',
    qualifiers: ['timezone'],
    test: timeOfDayTest,
    lookup: anyValue,
  },
  $age: {
    validate: AGE,
    takes: 'numbers',
    qualifiers: ['unit'],
    inner: 'measure',
    expand: ({ unit = 'years', min, max, ...comparisons }: Fields, scope) => {
      const completed = min === undefined && max === undefined;
      return leafWithInner(scope, completed ? comparisons : { $gte: min, $lte: max }, { unit, completed });
    },
    test: ageTest,
    lookup: anyValue,
  },
  $isBefore: { validate: DATE, takes: 'start', expand: (date: unknown, scope) => leaf(scope, '$lt', date) },
  $isAfter: { validate: DATE, takes: 'end', expand: (date: unknown, scope) => leaf(scope, '$gt', date) },
} satisfies OperatorTable;
