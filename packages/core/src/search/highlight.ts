import { checkOption, validator } from '../expression/validators.ts';
import { searchableText } from '../operators/search-terms.ts';
import { findersOf } from './finder.ts';
import { readOptions } from './options.ts';
import { rangesIn } from './ranges.ts';
import type { HighlightOptions, HighlightPiece } from './types.ts';

const TEXT_OR_NUMBER = /* @__PURE__ */ validator(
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
  const shown = value ?? '';
  checkOption('value', shown, TEXT_OR_NUMBER);
  const { fuzzy = false } = readOptions(text, options);
  const original = String(shown);
  const pieces: HighlightPiece[] = [];
  let pieceStart = 0;
  const addPieceUpTo = (end: number, match: boolean): void => {
    if (end > pieceStart) pieces.push({ text: original.slice(pieceStart, end), match });
    pieceStart = end;
  };
  for (const [start, end] of rangesIn(searchableText(shown) ?? '', findersOf(text, fuzzy))) {
    addPieceUpTo(start, false);
    addPieceUpTo(end, true);
  }
  addPieceUpTo(original.length, false);
  return pieces;
}
