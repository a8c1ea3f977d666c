import { attempt } from '../base/attempt.ts';
import { countOr } from '../base/count-or.ts';
import { show } from '../base/print.ts';
import { isString } from '../base/values.ts';
import type { DeclaredField } from '../expression/declaration.ts';
import { FilterError } from '../expression/errors.ts';
import { checkPatternLength } from '../expression/limits.ts';
import type { FacetValue } from '../listing/types.ts';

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

const readsAsBoolean = (text: string): boolean => text === 'true' || text === 'false';

/** In a field that is declared as text, what looks like a number or a boolean needs no quotes. */
const isDeclaredText = (text: string, declared: DeclaredField | undefined): boolean =>
  declared?.type === 'text' && (readsAsNumber(text) || readsAsBoolean(text));

/** A value in the type of its field. One that does not fit stays as it is, and selects no row. */
function asDeclared(value: FacetValue, declared: DeclaredField | undefined): FacetValue {
  if (!declared || !['text', 'number', 'boolean'].includes(declared.type)) return value;
  return (declared.convert(value) as FacetValue | undefined) ?? value;
}

/** Text is written as it is, or in quotes if it would be read back as something else. */
export function writeFacetValue(given: FacetValue, declared: DeclaredField | undefined): string {
  const value = asDeclared(given, declared);
  if (typeof value === 'bigint') return `${value}n`;
  if (!isString(value) || isDeclaredText(value, declared)) return String(value);
  const needsQuotes =
    value === '' || readsAsNumber(value) || readsAsBigint(value) || readsAsJson(value) || hasLoneSurrogate(value);
  return needsQuotes ? JSON.stringify(value) : value;
}

function readByLook(text: string, name: string): FacetValue {
  if (readsAsBigint(text)) {
    checkPatternLength(text, name);
    return BigInt(text.slice(0, -1));
  }
  if (readsAsNumber(text)) return Number(text);
  return readsAsJson(text) ? (readJson(text, name) as FacetValue) : text;
}

export function readFacetValue(text: string, name: string, declared: DeclaredField | undefined): FacetValue {
  return isDeclaredText(text, declared) ? text : asDeclared(readByLook(text, name), declared);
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
