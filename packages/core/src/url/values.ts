import { attempt } from '../base/attempt.ts';
import { FilterError } from '../expression/errors.ts';
import { checkPatternLength } from '../expression/limits.ts';
import { show } from '../base/print.ts';
import { isFiniteNumber, isString } from '../base/values.ts';
import type { FacetValue, RangeBounds } from '../listing/types.ts';
import { isDateLike } from '../base/dates.ts';

export function damaged(name: string, text: unknown, expected: string): never {
  throw new FilterError('INVALID_OPTION', `The parameter ${name} needs ${expected}, not ${show(text)}.`, name);
}

/** A URL cannot hold half of a surrogate pair, but JSON can spell one. */
export const hasLoneSurrogate = (text: string): boolean => /\p{Cs}/u.test(text);

export const readJson = (text: string, name: string): unknown =>
  (attempt(() => [JSON.parse(text) as unknown]) || damaged(name, text, 'valid JSON after a quote or a brace'))[0];

/** Quotes in a search mark a phrase, so they mean JSON only together with the escape of a surrogate. */
const isJsonSearch = (text: string): boolean => text[0] === '"' && /\\ud[89a-f]/.test(text);

export const writeSearch = (search: string): string =>
  hasLoneSurrogate(search) || isJsonSearch(search) ? JSON.stringify(search) : search;

export const readSearch = (text: string): string => (isJsonSearch(text) ? (readJson(text, 'q') as string) : text);

/** Whether text is a value of another type, spelled just as `String` spells it. So `01234` and `1.50` are not. */
const spellsNumber = (text: string): boolean => text !== 'NaN' && `${Number(text)}` === text;
const spellsBigint = (text: string): boolean => /^(0|-?[1-9]\d*)n$/.test(text);
const spellsJson = (text: string): boolean => /^("|(true|false|null)$)/.test(text);

export function writeFacetValue(value: FacetValue): string {
  if (!isString(value)) return typeof value === 'bigint' ? `${value}n` : `${value}`;
  const needsQuotes = !value || [spellsNumber, spellsBigint, spellsJson, hasLoneSurrogate].some((test) => test(value));
  return needsQuotes ? JSON.stringify(value) : value;
}

export function readFacetValue(text: string, name: string): FacetValue {
  if (spellsBigint(text)) return (checkPatternLength(text, name), BigInt(text.slice(0, -1)));
  return spellsNumber(text) ? Number(text) : spellsJson(text) ? (readJson(text, name) as FacetValue) : text;
}

export const writeBounds = ({ from, to }: RangeBounds): string =>
  [from, to].map((end) => (Object.is(end, -0) ? '-0' : end)).join('..');

export function readBounds(text: string, name: string): RangeBounds {
  const ends = text.split('..', 3).map((end) => (/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(end) ? Number(end) : end));
  if (ends.length !== 2 || !ends.every((end) => end === '' || isFiniteNumber(end) || isDateLike(end)))
    damaged(name, text, 'from..to with numbers or ISO dates');
  const [from, to] = ends;
  return { ...(from !== '' && { from }), ...(to !== '' && { to }) };
}

export const writeCount = (count: unknown, most: number): string =>
  typeof count === 'number' && count >= 1 ? `${Math.min(Math.floor(count), most)}` : '';

export const readCount = (text: string, name: string, most: number): number =>
  /^\d+$/.test(text) && Number(text) ? Math.min(Number(text), most) : damaged(name, text, 'a whole number from 1');
