import { DAY, HOUR, instantOfWallTime, MINUTE, SECOND, type Zone } from './time-zone.ts';

// Plain digits, with ranges left to arithmetic: alternatives in a pattern cost a mispredicted branch each.
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-][01]\d(?::?[0-5]\d)?)?)?$/;

/** Where each part begins in `2024-12-31T23:59:59.999`. */
const AT = { century: 0, year: 2, month: 5, day: 8, hour: 11, minute: 14, second: 17, fraction: 20 };

const CODE_OF_ZERO = 48;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

const digit = (text: string, at: number): number => text.charCodeAt(at) - CODE_OF_ZERO;

const twoDigits = (text: string, at: number): number => digit(text, at) * 10 + digit(text, at + 1);

const isDigitAt = (text: string, at: number): boolean =>
  at < text.length && digit(text, at) >= 0 && digit(text, at) < 10;

const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

const leapYearsUpTo = (year: number): number => Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

const LEAP_YEARS_BEFORE_1970 = 477;

/** The days from 1970 to a date, or `NaN` if the calendar has no such day. */
function daysSince1970(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1) return NaN;
  if (day > DAYS_IN_MONTH[month - 1]! && !(month === 2 && day === 29 && isLeapYear(year))) return NaN;
  const leapDays = leapYearsUpTo(month > 2 ? year : year - 1) - LEAP_YEARS_BEFORE_1970;
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1]! + day - 1;
}

/** The offset that ends a text, from its sign on: `+02`, `+0230` or `-02:30`. */
function offsetAt(text: string, sign: number): number {
  const hasMinutes = text.length > sign + 3;
  const offset = twoDigits(text, sign + 1) * HOUR + (hasMinutes ? twoDigits(text, text.length - 2) * MINUTE : 0);
  return text[sign] === '+' ? offset : -offset;
}

// The two ends of a period ask about the same text in turn. Only text with an offset is kept, as no zone changes it.
let lastText = '';
let lastInstant = NaN;

/**
 * The instant of an ISO date, else `NaN`. Text without an offset is a time in `zone`.
 * `Date.parse` is slower than this, reads 30 February as a day in March, and knows only the system's zone.
 */
export function instantOfIsoText(text: string, zone: Zone): number {
  if (text === lastText) return lastInstant;
  if (!ISO_DATE.test(text)) return NaN;
  const year = twoDigits(text, AT.century) * 100 + twoDigits(text, AT.year);
  let time = daysSince1970(year, twoDigits(text, AT.month), twoDigits(text, AT.day)) * DAY;
  if (Number.isNaN(time)) return NaN;
  if (text.length < AT.hour) return instantOfWallTime(time, zone);

  const hour = twoDigits(text, AT.hour);
  if (hour > 23) return NaN;
  time += hour * HOUR + twoDigits(text, AT.minute) * MINUTE;
  let end = AT.minute + 2;
  if (end < text.length && text[end] === ':') {
    time += twoDigits(text, AT.second) * SECOND;
    end = AT.second + 2;
  }
  if (end < text.length && text[end] === '.') {
    // Digits past the milliseconds are cut off.
    let unit = 100;
    for (end = AT.fraction; isDigitAt(text, end); end++) {
      time += digit(text, end) * unit;
      unit = Math.floor(unit / 10);
    }
  }
  if (end === text.length) return instantOfWallTime(time, zone);
  lastText = text;
  lastInstant = text[end] === 'Z' ? time : time - offsetAt(text, end);
  return lastInstant;
}
