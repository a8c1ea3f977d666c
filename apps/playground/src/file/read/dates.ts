import type { DateFormat } from './types.ts';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const TIME =
  /(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]([a-z]{3,9})\.?,?[-/ ](\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i;

/** Two-digit years from this one on are in the 1900s, as Excel has it. */
const CENTURY_PIVOT = 30;

/** The date that text spells, as ISO text. `format` settles the order of a day and a month that are both digits. */
export function parseDate(text: string, format: DateFormat): string | undefined {
  if (text.length < 6 || text.length > 60) return undefined;
  const spaced = text.replace(/\s+/g, ' ');
  const time = TIME.exec(spaced);
  const day = parseDay(spaced.slice(0, time?.index).replace(WEEKDAY, ''), format);
  if (day === undefined || time === null) return day;
  const clock = isoTime(time);
  return clock && `${day}T${clock}`;
}

/** Whether text is a date in either format. */
export function isDate(text: string): boolean {
  return (parseDate(text, 'day-first') ?? parseDate(text, 'month-first')) !== undefined;
}

function parseDay(text: string, format: DateFormat): string | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return isoDay(match[1], match[3], match[4]);
  match = YEAR_LAST.exec(text);
  if (match) {
    const [, first, separator, second, year] = match;
    const isVersion = separator === '.' && year?.length === 2 && text.length < 8;
    if (isVersion) return undefined;
    return format === 'day-first' ? isoDay(year, second, first) : isoDay(year, first, second);
  }
  match = DAY_AND_NAME.exec(text);
  if (match) return isoDay(match[3], monthNumber(match[2]), match[1]);
  match = NAME_AND_DAY.exec(text);
  return match ? isoDay(match[3], monthNumber(match[1]), match[2]) : undefined;
}

function monthNumber(name = ''): string {
  return String(MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1);
}

function isoDay(written = '', month = '', day = ''): string | undefined {
  const year = written.length === 2 ? `${Number(written) < CENTURY_PIVOT ? 20 : 19}${written}` : written;
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  const exists = date.getUTCMonth() === Number(month) - 1;
  return exists ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : undefined;
}

function isoTime([, hours, minutes, seconds = '00', fraction, half, zone]: RegExpExecArray): string | undefined {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const offset = /([+-]\d\d):?(\d\d)?/.exec(zone ?? '');
  const suffix = offset ? `${offset[1]}:${offset[2] ?? '00'}` : zone ? 'Z' : '';
  return `${String(hour).padStart(2, '0')}:${minutes}:${seconds}${fraction ? `.${fraction}` : ''}${suffix}`;
}
