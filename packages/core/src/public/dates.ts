import { zoneNamed } from '../base/time-zone.ts';
import { isArray } from '../base/values.ts';
import { ageAt } from '../operators/age.ts';
import { instantOf } from '../base/dates.ts';
import { AGE_UNIT, DATE } from '../operators/datetime.ts';
import { operators } from '../operators/table.ts';
import type { AgeOperator, AgeQuery, AgeUnit, RelativeTimeQuery, TimeOfDayQuery } from '../types/index.ts';
import { checkedArgument, evaluateOperator } from './evaluate-operator.ts';

const accepts = (name: string, operand: unknown): boolean => operators[name]!.validate!(operand) === undefined;

const checkedInstant = (name: string, date: unknown): number =>
  instantOf(checkedArgument(name, date, DATE), zoneNamed(undefined));

/** Whether `$timeOfDay` accepts the value. */
export function isValidTimeOfDay(query: unknown): query is TimeOfDayQuery {
  return accepts('$timeOfDay', query);
}

/** Whether the value is an array of days from 0 (Sunday) to 6. */
export function isValidDayOfWeek(days: unknown): days is number[] {
  return isArray(days) && accepts('$dayOfWeek', days);
}

/** Whether `$recent` and `$upcoming` accept the value. */
export function isValidRelativeTime(query: unknown): query is RelativeTimeQuery {
  return accepts('$recent', query);
}

/** Whether `$age` accepts the value. */
export function isValidAgeQuery(query: unknown): query is AgeQuery {
  return accepts('$age', query);
}

/** The milliseconds from a date to `now`: positive for the past. */
export function calculateTimeDifference(date: Date | string, now: Date = new Date()): number {
  return checkedInstant('now', now) - checkedInstant('date', date);
}

/** The fractional age that `$age` tests, in the system's time zone. A date in the future gives `NaN`. */
export function calculateAge(birthDate: Date | string, unit: AgeUnit = 'years', now: Date = new Date()): number {
  checkedInstant('birthDate', birthDate);
  checkedArgument('unit', unit, AGE_UNIT);
  return ageAt(checkedInstant('now', now), unit, zoneNamed(undefined))(birthDate);
}

/** Whether a date falls on Monday to Friday in the system's time zone. */
export function isWeekday(date: Date | string): boolean {
  return evaluateOperator('$isWeekday', true, date);
}

/** Whether a date falls on Saturday or Sunday in the system's time zone. */
export function isWeekend(date: Date | string): boolean {
  return evaluateOperator('$isWeekend', true, date);
}

/** `$recent` on one value. */
export function evaluateRecent(date: unknown, query: RelativeTimeQuery): boolean {
  return evaluateOperator('$recent', query, date);
}

/** `$upcoming` on one value. */
export function evaluateUpcoming(date: unknown, query: RelativeTimeQuery): boolean {
  return evaluateOperator('$upcoming', query, date);
}

/** `$dayOfWeek` on one value. */
export function evaluateDayOfWeek(date: unknown, days: readonly number[]): boolean {
  return evaluateOperator('$dayOfWeek', days, date);
}

/** `$timeOfDay` on one value. */
export function evaluateTimeOfDay(date: unknown, query: TimeOfDayQuery): boolean {
  return evaluateOperator('$timeOfDay', query, date);
}

/** `$age` on one value. */
export function evaluateAge(date: unknown, query: AgeQuery | AgeOperator): boolean {
  return evaluateOperator('$age', query, date);
}

/** `$isWeekday` on one value. */
export function evaluateIsWeekday(date: unknown, expected: boolean): boolean {
  return evaluateOperator('$isWeekday', expected, date);
}

/** `$isWeekend` on one value. */
export function evaluateIsWeekend(date: unknown, expected: boolean): boolean {
  return evaluateOperator('$isWeekend', expected, date);
}

/** `$isBefore` on one value. */
export function evaluateIsBefore(date: unknown, before: Date | string): boolean {
  return evaluateOperator('$isBefore', before, date);
}

/** `$isAfter` on one value. */
export function evaluateIsAfter(date: unknown, after: Date | string): boolean {
  return evaluateOperator('$isAfter', after, date);
}
