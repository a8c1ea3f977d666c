import type { AnyDate } from './value-objects.ts';
import type { CountComparison } from './comparison.ts';

/** A length of time. The parts are added up. */
export interface RelativeTimeQuery {
  days?: number | undefined;
  hours?: number | undefined;
  minutes?: number | undefined;
}

/** The operand of `$recent`. */
export type RecentOperator = RelativeTimeQuery;

/** The operand of `$upcoming`. */
export type UpcomingOperator = RelativeTimeQuery;

/** A span of whole hours, both ends included. It runs over midnight if `start` is after `end`. */
export interface TimeOfDayQuery {
  /** The first hour, from 0 to 23. */
  start: number;
  /** The last hour, from 0 to 23. */
  end: number;
  /** An IANA zone such as `'Asia/Tokyo'`, in place of the `timeZone` option. */
  timezone?: string | undefined;
}

/** The operand of `$timeOfDay`. */
export type TimeOfDayOperator = TimeOfDayQuery;

/** What an age is counted in. */
export type AgeUnit = 'years' | 'months' | 'days';

/** Bounds on the fractional age: a day after the 18th birthday is over `max: 18`. */
export interface AgeQuery {
  /** At least this old. */
  min?: number | undefined;
  /** At most this old. */
  max?: number | undefined;
  /** `'years'` by default. */
  unit?: AgeUnit | undefined;
}

/** Comparisons with the age in completed units: `$eq: 18` holds until the 19th birthday. */
export interface AgeOperator extends CountComparison {
  /** `'years'` by default. */
  unit?: AgeUnit | undefined;
}

/** The operators for dates, held as `Date` or as ISO text. */
export interface DateTimeOperators {
  /** Lies between that long ago and now. */
  $recent?: RelativeTimeQuery | undefined;
  /** Lies between now and that far ahead. */
  $upcoming?: RelativeTimeQuery | undefined;
  /** Lies between now and that far away; negative amounts reach into the past. */
  $withinTimeRange?: RelativeTimeQuery | undefined;
  /** Falls on one of these days, from 0 (Sunday) to 6 (Saturday). */
  $dayOfWeek?: readonly number[] | { days: readonly number[]; timezone?: string | undefined } | undefined;
  /** Falls on Monday to Friday; with `false`, on a weekend. */
  $isWeekday?: boolean | undefined;
  /** Falls on Saturday or Sunday; with `false`, on a weekday. */
  $isWeekend?: boolean | undefined;
  /** Falls within these hours of the day. */
  $timeOfDay?: TimeOfDayQuery | undefined;
  /** Is this old: `{ min, max }` on the fractional age, or comparisons on completed units. */
  $age?: AgeQuery | AgeOperator | undefined;
  /** Is earlier than this `Date` or ISO text. */
  $isBefore?: AnyDate | string | undefined;
  /** Is later than this `Date` or ISO text. */
  $isAfter?: AnyDate | string | undefined;
}
