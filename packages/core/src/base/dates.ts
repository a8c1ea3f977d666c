import { instantOfIsoText } from './iso-date.ts';
import { DAY, type Zone } from './time-zone.ts';
import { isDate, isNumeric, isString } from './values.ts';

export const UTC: Zone = () => 0;

/** The instant of a `Date` or ISO text, else `NaN`. A date without a time starts its day. */
export function instantOf(value: unknown, zone: Zone): number {
  if (isString(value)) return instantOfIsoText(value, zone);
  return isDate(value) ? value.getTime() : NaN;
}

/** A valid `Date` or ISO text: what can stand as a date operand. */
export const isDateLike = (value: unknown): value is Date | string => isNumeric(instantOf(value, UTC));

/** Whether a value that is a date names a calendar day and no time. */
export const isDateOnly = (value: unknown): value is string => isString(value) && value.length === 10;

/** What the zone's clocks show at a date, in milliseconds as if it were UTC, else `NaN`. */
export function wallTimeOf(value: unknown, zone: Zone): number {
  if (isDateOnly(value)) return instantOf(value, UTC);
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
  const hasNoTime = isDateOnly(date);
  return (value) => {
    const other = typeof value === 'number' ? new Date(value) : value;
    return hasNoTime || isDateOnly(other) ? dayOf(other, zone) - day : instantOf(other, zone) - instant;
  };
}
