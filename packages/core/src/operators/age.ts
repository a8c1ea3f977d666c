import { DAY, type Zone } from '../base/time-zone.ts';
import type { AgeUnit } from '../types/index.ts';
import { isDateOnly, wallTimeOf } from '../base/dates.ts';

/** When some months have passed since a wall time. A day that the month lacks falls on the start of the next month. */
function anniversary(birth: number, months: number): number {
  const date = new Date(birth);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() === day) return date.getTime();
  date.setUTCDate(1);
  return Math.floor(date.getTime() / DAY) * DAY;
}

/**
 * Makes the function that gives a date's fractional age at `now`: whole exactly on anniversaries, and `NaN` for the
 * future. A date without a time ages by whole days.
 */
export function ageAt(now: number, unit: AgeUnit, zone: Zone): (value: unknown) => number {
  const wallNow = now + zone(now);
  const months = unit === 'months' ? 1 : 12;
  return (value) => {
    const birth = wallTimeOf(value, zone);
    const end = isDateOnly(value) ? Math.floor(wallNow / DAY) * DAY : wallNow;
    const days = birth <= end ? (end - birth) / DAY : NaN;
    if (unit === 'days') return days;
    // Months of just under the average length give a first guess that is never too low.
    let completed = Math.floor(days / 30.4 / months) + 1;
    while (anniversary(birth, completed * months) > end) completed -= 1;
    const last = anniversary(birth, completed * months);
    return completed + (end - last) / (anniversary(birth, (completed + 1) * months) - last);
  };
}
