import { DAY, HOUR, instantOfWallTime, MINUTE, type Zone } from '../expression/time-zone.ts';
import { isString, isValidDate } from '../expression/values.ts';

const ISO_DATE =
  /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/;

const twoDigits = (text: string, at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;

/** Whether a value that is a date names a calendar day and no time. */
export const isDateOnly = (value: unknown): value is string => isString(value) && value.length === 10;

/** Days since 1970 of the date that ISO text begins with, or `NaN` if the text is no ISO date or the day does not exist. */
export function dayOfText(text: string): number {
  if (!ISO_DATE.test(text)) return NaN;
  // The calendar repeats every 400 years, and `Date.UTC` misreads years below 100.
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2) + 400;
  const month = twoDigits(text, 5) - 1;
  const day = twoDigits(text, 8);
  const time = Date.UTC(year, month, day);
  return month >= 0 && month < 12 && day > 0 && (day < 29 || time < Date.UTC(year, month + 1))
    ? time / DAY - 146_097
    : NaN;
}

/** A `Date` or ISO text: what can stand as a date operand. */
export const isDateLike = (value: unknown): value is Date | string =>
  isString(value) ? !Number.isNaN(dayOfText(value)) : isValidDate(value);

function instantOfText(text: string, zone: Zone): number {
  let time = dayOfText(text) * DAY;
  if (Number.isNaN(time)) return time;
  let at = 10;
  if (text[at]) {
    time += twoDigits(text, 11) * HOUR + twoDigits(text, 14) * MINUTE;
    at = 16;
  }
  if (text[at] === ':') {
    time += twoDigits(text, 17) * 1000;
    at = 19;
  }
  if (text[at] === '.') {
    for (let unit = 100; text.charCodeAt(++at) >= 48 && text[at] !== 'Z'; unit = (unit / 10) | 0) {
      time += (text.charCodeAt(at) - 48) * unit;
    }
  }
  if (at === text.length) return instantOfWallTime(time, zone);
  if (text[at] === 'Z') return time;
  const offset = twoDigits(text, at + 1) * HOUR + (text[at + 3] ? twoDigits(text, text.length - 2) * MINUTE : 0);
  return text[at] === '+' ? time - offset : time + offset;
}

/** The instant of a `Date` or ISO text, else `NaN`. A date without a time starts its day. */
export const instantOf = (value: unknown, zone: Zone): number =>
  isString(value) ? instantOfText(value, zone) : value instanceof Date ? value.getTime() : NaN;

/** What the zone's clocks show at a date, in milliseconds as if it were UTC, else `NaN`. */
export function wallTimeOf(value: unknown, zone: Zone): number {
  if (isDateOnly(value)) return dayOfText(value) * DAY;
  const instant = instantOf(value, zone);
  return Number.isNaN(instant) ? instant : instant + zone(instant);
}

/** The calendar day of a date in a zone, as days since 1970, else `NaN`. */
export const dayOf = (value: unknown, zone: Zone): number => Math.floor(wallTimeOf(value, zone) / DAY);

/** One end of a range of dates, inclusive: an instant for values that have a time, a day for those that have none. */
export interface DateBound {
  readonly instant: number;
  readonly day: number;
}

/** The first (`side` 1) or last (`side` -1) date that lies at or, if `strict`, beyond an operand. */
export function dateBound(operand: unknown, side: 1 | -1, strict: boolean, zone: Zone): DateBound {
  if (operand === undefined) return { instant: -side * Infinity, day: -side * Infinity };
  const step = strict ? side : 0;
  const day = dayOf(operand, zone) + step;
  if (!isDateOnly(operand)) return { instant: instantOf(operand, zone) + step, day };
  return { instant: side > 0 ? instantOfWallTime(day * DAY, zone) : instantOfWallTime((day + 1) * DAY, zone) - 1, day };
}

/** The test that a date, or a number of epoch milliseconds, lies between two bounds. */
export function dateRangeTest(low: DateBound, high: DateBound, zone: Zone): (value: unknown) => boolean {
  return (value) => {
    if (isDateOnly(value)) {
      const day = dayOfText(value);
      return day >= low.day && day <= high.day;
    }
    const instant = typeof value === 'number' ? value : instantOf(value, zone);
    return instant >= low.instant && instant <= high.instant;
  };
}
