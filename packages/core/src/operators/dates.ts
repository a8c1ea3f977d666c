import type { Test } from '../expression/operator.ts';
import { DAY, HOUR, instantOfWallTime, MINUTE, type Zone } from '../expression/time-zone.ts';
import { isDate, isNumeric, isString } from '../expression/values.ts';

const ISO_DATE =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[1-3]\d)([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)?)?$/;

/** Days from 1 March of the year 0 to the first of a month, counted from then. Years that start in March end in their leap day. */
function daysBefore(months: number): number {
  const year = Math.floor(months / 12);
  return (
    Math.floor(year * 365.25) -
    Math.floor(year / 100) +
    Math.floor(year / 400) +
    Math.floor((months - year * 12) * 30.6 + 0.5)
  );
}

const DAYS_BEFORE_1970 = 719_468;

const twoDigits = (text: string, at: number): number =>
  at < text.length ? text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528 : 0;

/** `Date.parse` is slower than this, reads 30 February as a day in March, and knows only the system's zone. */
function instantOfText(text: string, zone: Zone): number {
  if (!ISO_DATE.test(text)) return NaN;
  const months = twoDigits(text, 0) * 1200 + twoDigits(text, 2) * 12 + twoDigits(text, 5) - 3;
  const day = daysBefore(months) + twoDigits(text, 8) - 1;
  if (day >= daysBefore(months + 1)) return NaN;

  let time = (day - DAYS_BEFORE_1970) * DAY + twoDigits(text, 11) * HOUR + twoDigits(text, 14) * MINUTE;
  let at = 16;
  if (text[at] === ':') {
    time += twoDigits(text, 17) * 1000;
    at = 19;
  }
  if (text[at] === '.') for (let unit = 100; +text[++at]! >= 0; unit = Math.floor(unit / 10)) time += +text[at]! * unit;
  if (at >= text.length) return instantOfWallTime(time, zone);
  const offset =
    twoDigits(text, at + 1) * HOUR + (at + 3 < text.length ? twoDigits(text, text.length - 2) * MINUTE : 0);
  return text[at] === '+' ? time - offset : time + offset;
}

const UTC: Zone = () => 0;

/** The instant of a `Date` or ISO text, else `NaN`. A date without a time starts its day. */
export const instantOf = (value: unknown, zone: Zone): number =>
  isString(value) ? instantOfText(value, zone) : isDate(value) ? value.getTime() : NaN;

/** A valid `Date` or ISO text: what can stand as a date operand. */
export const isDateLike = (value: unknown): value is Date | string => isNumeric(instantOf(value, UTC));

/** Whether a value that is a date names a calendar day and no time. */
export const isDateOnly = (value: unknown): value is string => isString(value) && value.length === 10;

/** What the zone's clocks show at a date, in milliseconds as if it were UTC, else `NaN`. */
export function wallTimeOf(value: unknown, zone: Zone): number {
  if (isDateOnly(value)) zone = UTC;
  const instant = instantOf(value, zone);
  return instant + zone(instant);
}

/** The calendar day of a date in a zone, as days since 1970, else `NaN`. */
export const dayOf = (value: unknown, zone: Zone): number => Math.floor(wallTimeOf(value, zone) / DAY);

/** One end of a range of dates, inclusive: an instant for values that have a time, a day for those that have none. */
export type DateBound = readonly [instant: number, day: number];

/** The first (`side` 1) or last (`side` -1) date that lies at or, if `strict`, beyond an operand. */
export function dateBound(operand: unknown, side: 1 | -1, strict: boolean, zone: Zone): DateBound {
  if (operand === undefined) return [-side / 0, -side / 0];
  const step = side * +strict;
  const day = dayOf(operand, zone) + step;
  const isLast = +(side < 0);
  return [
    isDateOnly(operand) ? instantOfWallTime((day + isLast) * DAY, zone) - isLast : instantOf(operand, zone) + step,
    day,
  ];
}

/** The test that a date, or a number of epoch milliseconds, lies between two bounds. */
export const dateRangeTest =
  ([first, firstDay]: DateBound, [last, lastDay]: DateBound, zone: Zone): Test =>
  (value) => {
    const byDay = isDateOnly(value);
    const time = byDay ? dayOf(value, zone) : typeof value === 'number' ? value : instantOf(value, zone);
    return byDay ? time >= firstDay && time <= lastDay : time >= first && time <= last;
  };
