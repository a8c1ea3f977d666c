import { instantOf, isDateLike, UTC } from '../base/dates.ts';
import { DAY } from '../base/time-zone.ts';
import { plainValue } from '../base/value-objects.ts';
import { isNumeric, isString, isValidDate } from '../base/values.ts';

/** Some whole days, as ISO text. */
export interface Span {
  readonly first: string;
  readonly last: string;
}

const dayText = (time: number): string => new Date(time).toISOString().slice(0, 10);

function spanOfMonth(month: string): Span | undefined {
  const last = [31, 30, 29, 28].map((day) => `${month}-${day}`).find(isDateLike);
  return last === undefined ? undefined : { first: `${month}-01`, last };
}

/** A week begins on Monday, and belongs to the year that has its Thursday. */
function spanOfWeek(year: string, week: number): Span | undefined {
  const fourthOfJanuary = instantOf(`${year}-01-04`, UTC);
  const daysSinceMonday = (new Date(fourthOfJanuary).getUTCDay() + 6) % 7;
  const monday = fourthOfJanuary + (7 * (week - 1) - daysSinceMonday) * DAY;
  return dayText(monday + 3 * DAY).startsWith(year)
    ? { first: dayText(monday), last: dayText(monday + 6 * DAY) }
    : undefined;
}

/** The days of a year (`2024`), a month (`'2024-02'`) or a week (`'2024-W09'`), as inputs give them. */
export function spanOf(given: unknown): Span | undefined {
  const value = plainValue(given);
  if (!isString(value) && typeof value !== 'number') return undefined;
  const text = String(value).trim();
  const [, year, month, week] = (text.length <= 8 && /^(\d{4})(?:-(\d\d)|-W(\d\d))?$/.exec(text)) || [];
  if (year === undefined) return undefined;
  if (week !== undefined) return spanOfWeek(year, Number(week));
  return month === undefined ? { first: `${year}-01-01`, last: `${year}-12-31` } : spanOfMonth(text);
}

/** ISO text for a time that has its zone after a space, as Ruby, Go, Git and BigQuery write it. */
function withoutSpacedZone(text: string): string {
  const match = /^(\S+[T ][\d:.]+) (?:(?:UTC|GMT)?([+-][\d:]+)(?: [A-Z]+)?|UTC|GMT|Z)$/.exec(text);
  return match ? match[1]! + (match[2] ?? 'Z') : text;
}

/** Fewer digits could as well be seconds, or a date without its dashes. */
const EPOCH_MILLISECONDS = /^-?\d{12,16}$/;

/** A valid `Date` or ISO text. A number counts the milliseconds since 1970. */
export function toDate(given: unknown): Date | string | undefined {
  const value = plainValue(given);
  if (isDateLike(value)) return value;
  const text = isString(value) ? withoutSpacedZone(value.trim()) : '';
  if (isDateLike(text as unknown)) return text;
  const date = isNumeric(value) || EPOCH_MILLISECONDS.test(text) ? new Date(Number(value)) : undefined;
  return isValidDate(date) ? date : undefined;
}
