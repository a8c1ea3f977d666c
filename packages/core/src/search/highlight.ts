import { checkOption, validator } from '../expression/validators.ts';
import { searchableText } from '../operators/search-terms.ts';
import { findersOf } from './finder.ts';
import { readOptions } from './options.ts';
import { rangesIn } from './ranges.ts';
import type { HighlightOptions, HighlightPiece } from './types.ts';

const SHOWABLE = /* @__PURE__ */ validator(
  (value) => ['string', 'number', 'bigint'].includes(typeof value),
  'a string or a number',
);

/**
 * Cuts a value into the pieces that a search text matches and those between. They join to the original, and are
 * text, never HTML. Null, undefined and `''` have no pieces.
 *
 * @example highlight('São Paulo', 'sao') // [{ text: 'São', match: true }, { text: ' Paulo', match: false }]
 */
export function highlight(
  value: string | number | bigint | null | undefined,
  text: string,
  options?: HighlightOptions,
): HighlightPiece[] {
  checkOption('value', (value ??= ''), SHOWABLE);
  const { fuzzy = false } = readOptions(text, options);
  const original = `${value}`;
  const pieces: HighlightPiece[] = [];
  let done = 0;
  const cut = (end: number, match: boolean): void => {
    if (end > done) pieces.push({ text: original.slice(done, end), match });
    done = end;
  };
  for (const [start, end] of rangesIn(searchableText(value) ?? '', findersOf(text, fuzzy))) {
    cut(start, false);
    cut(end, true);
  }
  cut(original.length, false);
  return pieces;
}
