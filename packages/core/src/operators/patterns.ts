import type { Test } from '../expression/operator.ts';
import { isString } from '../base/values.ts';

export type Fold = (text: string) => string;

/** Lower case, letter by letter: `toLowerCase` alone makes two characters of İ, and two different letters of Σ. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length && !lower.includes('ς')
    ? lower
    : text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

export const foldFor = (caseSensitive: boolean | undefined): Fold => (caseSensitive ? (text) => text : foldCase);

/** Whether a pattern has a `%` or `_` that no backslash makes literal. */
export const hasWildcards = (pattern: string): boolean => /[%_]/.test(pattern.replace(/\\./g, ''));

/** Escapes what a plain string in an expression would read as a wildcard or a negation. */
export const escapePattern = (text: string): string => text.replace(/[%_\\]|^!/g, '\\$&');

/** A pattern's text without its escapes. */
export const unescapePattern = (pattern: string): string => pattern.replace(/\\([%_!\\])/g, '$1');

/** An escaped character of a pattern, its wildcard `_`, or a character that means something in a RegExp. */
const SPECIAL = /\\[%_!\\]|_|[$()*+.?[\\\]^{|}]/g;

/** The source of a RegExp for a pattern, but with each wildcard `%` left in place. */
function toRegExpSource(pattern: string, caseSensitive: boolean | undefined): string {
  // Literal characters are written by their code, so that a literal `%` is not taken for a wildcard.
  const source = pattern.replace(SPECIAL, (piece) =>
    piece === '_' ? '.' : `\\x${piece.charCodeAt(piece.length - 1).toString(16)}`,
  );
  // The flag `i` does not take İ for an i, as `foldCase` does.
  return `^${caseSensitive ? source : source.replace(/[iIİ]/g, '[iİ]')}$`;
}

/**
 * The test that a whole string fits a pattern of `%` and `_`. Each run between two `%` is found at its first place
 * and never tried again, so the time is at most text length times pattern length.
 */
export function patternTest(pattern: string, caseSensitive: boolean | undefined): Test {
  const finders = toRegExpSource(pattern, caseSensitive)
    .split('%')
    .filter((run) => run !== '^' && run !== '$')
    .map((run) => new RegExp(run, caseSensitive ? 'gsu' : 'gisu'));
  return (value) => {
    if (!isString(value)) return false;
    let at = 0;
    for (const finder of finders) {
      finder.lastIndex = at;
      if (!finder.test(value)) return false;
      at = finder.lastIndex;
    }
    return true;
  };
}

export function regexTest(pattern: RegExp): Test {
  // A copy, so that the caller's `lastIndex` is never written.
  const regex = new RegExp(pattern);
  return (value) => {
    regex.lastIndex = 0;
    return isString(value) && regex.test(value);
  };
}
