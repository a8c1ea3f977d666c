import type { Test } from '../expression/operator.ts';
import { isString } from '../expression/values.ts';

export type Fold = (text: string) => string;

/** Lower case, letter by letter: `toLowerCase` alone makes two characters of İ, and two different letters of Σ. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length && !lower.includes('ς')
    ? lower
    : text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

const keepCase: Fold = (text) => text;

export const foldFor = (caseSensitive: boolean): Fold => (caseSensitive ? keepCase : foldCase);

/** Whether a pattern has a `%` or `_` that no backslash makes literal. */
export const hasWildcards = (pattern: string): boolean =>
  /[%_]/.test(pattern) && /[%_]/.test(pattern.replace(/\\./g, ''));

/** A pattern's text without its escapes. */
export const unescapePattern = (pattern: string): string => pattern.replace(/\\([%_!\\])/g, '$1');

/**
 * The test that a whole string fits a pattern of `%` and `_`. Each run between two `%` is found at its first place
 * and never tried again, so the time is at most text length times pattern length.
 */
export function patternTest(pattern: string, fold: Fold): (text: string) => boolean {
  const runs: string[][] = [[]];
  for (const [piece] of fold(pattern).matchAll(/\\[%_!\\]|./gsu)) {
    if (piece === '%') runs.push([]);
    else runs.at(-1)!.push(piece === '_' ? '.' : unescapePattern(piece).replace(/[$()*+.?[\\\]^{|}]/, '\\$&'));
  }
  const sources = runs.map((run) => run.join(''));
  sources[0] &&= `^${sources[0]}`;
  sources[sources.length - 1] &&= `${sources.at(-1)}$`;
  const finders = (pattern ? sources.filter(Boolean) : ['^$']).map((source) => new RegExp(source, 'gsu'));
  return (text) => {
    const folded = fold(text);
    let at = 0;
    for (const finder of finders) {
      finder.lastIndex = at;
      if (!finder.test(folded)) return false;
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
