import { DAY, type Zone } from '../expression/time-zone.ts';
import type { AgeUnit } from '../types/index.ts';
import { isDateOnly, wallTimeOf } from './dates.ts';

/** When some months have passed since a wall time. A day that the month lacks falls on the start of the next month. */
function anniversary(birth: number, months: number): number {
  const date = new Date(birth);
  const day = date.getUTCDate();
  const time = date.setUTCMonth(date.getUTCMonth() + months);
  return date.getUTCDate() === day ? time : Math.floor(date.setUTCDate(1) / DAY) * DAY;
}

/** The fractional age between two wall times, whole exactly on anniversaries. `NaN` for a birth in the future. */
export function ageBetween(birth: number, now: number, unit: AgeUnit): number {
  if (!(birth <= now)) return NaN;
  const days = (now - birth) / DAY;
  if (unit === 'days') return days;
  const months = unit === 'months' ? 1 : 12;
  // Months of just under the average length give a first guess that is never too low.
  let completed = Math.floor(days / 30.4 / months) + 1;
  while (anniversary(birth, completed * months) > now) completed--;
  const last = anniversary(birth, completed * months);
  return completed + (now - last) / (anniversary(birth, (completed + 1) * months) - last);
}

/** Makes the function that gives a date's age at `now`. A date without a time ages by whole days. */
export function ageAt(now: number, unit: AgeUnit, zone: Zone): (value: unknown) => number {
  const wallNow = now + zone(now);
  const today = Math.floor(wallNow / DAY) * DAY;
  return (value) => ageBetween(wallTimeOf(value, zone), isDateOnly(value) ? today : wallNow, unit);
}
