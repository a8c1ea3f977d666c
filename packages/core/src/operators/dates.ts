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
