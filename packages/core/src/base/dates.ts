import { DAY, HOUR, instantOfWallTime, MINUTE, type Zone } from './time-zone.ts';
import { isDate, isNumeric, isString } from './values.ts';

// Plain digits, with ranges left to arithmetic: alternatives in a pattern cost a mispredicted branch each.
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-][01]\d(?::?[0-5]\d)?)?)?$/;

/** Days to the first of a month, both counted from March of the year -400. A year from March ends in its leap day. */
function daysBefore(months: number): number {
  const year = (months / 12) | 0;
  return ((year * 1461) >> 2) - ((year / 100) | 0) + ((year / 400) | 0) + ((((months % 12) * 153 + 2) / 5) | 0);
}

const DAYS_BEFORE_1970 = 865_565;

/** The digit at a place in a text. Any other character gives 10 or more, and the end of the text gives 0. */
const digit = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) ^ 48 : 0);

const twoDigits = (text: string, at: number): number => digit(text, at) * 10 + digit(text, at + 1);

/** `Date.parse` is slower than this, reads 30 February as a day in March, and knows only the system's zone. */
function instantOfText(text: string, zone: Zone): number {
  if (!ISO_DATE.test(text)) return NaN;
  const month = twoDigits(text, 5);
  const months = (twoDigits(text, 0) + 4) * 1200 + twoDigits(text, 2) * 12 + month - 3;
  const day = twoDigits(text, 8);
  const days = daysBefore(months) + day - 1;
  const hour = twoDigits(text, 11);
  if (!month || month > 12 || !day || hour > 23 || days >= daysBefore(months + 1)) return NaN;

  let time = (days - DAYS_BEFORE_1970) * DAY + hour * HOUR + twoDigits(text, 14) * MINUTE;
  let at = 16;
  if (text[at] === ':') {
    time += twoDigits(text, 17) * 1000;
    at = 19;
  }
  if (text[at] === '.') {
    for (let unit = 100; ++at < text.length && digit(text, at) < 10; unit = (unit / 10) | 0)
      time += digit(text, at) * unit;
  }
  if (at >= text.length) return instantOfWallTime(time, zone);
  const offset = twoDigits(text, at + 1) * HOUR + twoDigits(text, Math.max(at + 3, text.length - 2)) * MINUTE;
  return text[at] === '+' ? time - offset : time + offset;
}

export const UTC: Zone = () => 0;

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

/**
 * Makes the function that says how far a date, or a number of epoch milliseconds, lies after `date`: in calendar days
 * where either has no time, else in milliseconds. What is no date gives `NaN`.
 */
export function distanceFrom(date: unknown, zone: Zone): (value: unknown) => number {
  const day = dayOf(date, zone);
  const instant = instantOf(date, zone);
  return (value) => {
    if (typeof value === 'number') value = new Date(value);
    return isDateOnly(date) || isDateOnly(value) ? dayOf(value, zone) - day : instantOf(value, zone) - instant;
  };
}
