import { attempt } from '../base/attempt.ts';
import { countOr } from '../base/count-or.ts';
import { isDateLike } from '../base/dates.ts';
import { show } from '../base/print.ts';
import { isFiniteNumber, isString } from '../base/values.ts';
import { FilterError } from '../expression/errors.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { FacetValue, RangeBounds } from '../listing/types.ts';

export function invalidParam(name: string, given: unknown, expected: string): FilterError {
  return new FilterError('INVALID_OPTION', `The parameter ${name} needs ${expected}, not ${show(given)}.`, name);
}

/** A URL cannot hold half of a surrogate pair, so text that has one is written as JSON, which escapes it. */
export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

export function readJson(text: string, name: string): unknown {
  const value = attempt((): unknown => JSON.parse(text));
  if (value === undefined) throw invalidParam(name, text, 'valid JSON after a quote or a brace');
  return value;
}

/** A quote in a search starts a phrase. So quoted text is read as JSON only if it also has an escaped surrogate. */
const isJsonSearch = (text: string): boolean => text.startsWith('"') && /\\ud[89a-f]/.test(text);

export function writeSearch(search: string): string {
  return hasLoneSurrogate(search) || isJsonSearch(search) ? JSON.stringify(search) : search;
}

export function readSearch(text: string): string {
  return isJsonSearch(text) ? (readJson(text, 'q') as string) : text;
}

/** Only a number as `String` writes it counts, so `01234` and `1.50` stay text. */
const readsAsNumber = (text: string): boolean => text !== 'NaN' && String(Number(text)) === text;
const readsAsBigint = (text: string): boolean => /^(0|-?[1-9]\d*)n$/.test(text);
const readsAsJson = (text: string): boolean => text.startsWith('"') || ['true', 'false', 'null'].includes(text);

/** Text is written as it is, or in quotes if it would be read back as something else. */
export function writeFacetValue(value: FacetValue): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (!isString(value)) return String(value);
  const needsQuotes =
    value === '' || readsAsNumber(value) || readsAsBigint(value) || readsAsJson(value) || hasLoneSurrogate(value);
  return needsQuotes ? JSON.stringify(value) : value;
}

export function readFacetValue(text: string, name: string): FacetValue {
  if (readsAsBigint(text)) {
    checkPatternLength(text, name);
    return BigInt(text.slice(0, -1));
  }
  if (readsAsNumber(text)) return Number(text);
  return readsAsJson(text) ? (readJson(text, name) as FacetValue) : text;
}

type Bound = RangeBounds['from'];

const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

function writeBound(bound: Bound): string {
  if (bound === undefined) return '';
  return Object.is(bound, -0) ? '-0' : String(bound);
}

function readBound(text: string): Bound {
  if (text === '') return undefined;
  return DECIMAL.test(text) ? Number(text) : text;
}

const isValidBound = (bound: Bound): boolean => bound === undefined || isFiniteNumber(bound) || isDateLike(bound);

/** `from..to`, or `''` if both ends are open. */
export function writeBounds({ from, to }: RangeBounds): string {
  if (from === undefined && to === undefined) return '';
  return `${writeBound(from)}..${writeBound(to)}`;
}

export function readBounds(text: string, name: string): RangeBounds {
  // A third part is enough to know that there are too many.
  const bounds = text.split('..', 3).map(readBound);
  if (bounds.length !== 2 || !bounds.every(isValidBound)) {
    throw invalidParam(name, text, 'from..to with numbers or ISO dates');
  }
  const [from, to] = bounds;
  return { from, to };
}

/** A page number or size, or `''` for a value that is neither. */
export function writeCount(value: unknown, max: number): string {
  const count = countOr(value, 0);
  return count === 0 ? '' : String(Math.min(count, max));
}

export function readCount(text: string, name: string, max: number): number {
  const count = Number(text);
  if (!/^\d+$/.test(text) || count === 0) throw invalidParam(name, text, 'a whole number from 1');
  return Math.min(count, max);
}
