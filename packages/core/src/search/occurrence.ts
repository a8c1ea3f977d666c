/** Where a term stands in folded text. */
export interface Occurrence {
  readonly start: number;
  readonly end: number;
  readonly typos: number;
  /** One of the places below. */
  readonly place: number;
}

// What each place is worth. They lie at least a tenth apart, which leaves room to prefer shorter values.
export const WHOLE_VALUE = 0.9;
/** Only for a match with typos, where it tells the word that was meant from a chance likeness. */
export const WHOLE_WORD = 0.8;
export const PREFIX = 0.7;
export const WORD_START = 0.6;
export const INSIDE = 0.4;

const NO_LETTER_BEFORE = /(?<![\p{L}\p{N}\p{M}])/uy;
const NO_LETTER_AFTER = /(?![\p{L}\p{N}\p{M}])/uy;

function isEdge(text: string, at: number, neighbour: number, edge: RegExp): boolean {
  if (neighbour < 0 || neighbour >= text.length) return true;
  const unit = text.charCodeAt(neighbour);
  if (unit < 0x80) return !((unit >= 0x61 && unit <= 0x7a) || (unit >= 0x30 && unit <= 0x39));
  edge.lastIndex = at;
  return edge.test(text);
}

export const startsWord = (folded: string, at: number): boolean => isEdge(folded, at, at - 1, NO_LETTER_BEFORE);

export const endsWord = (folded: string, at: number): boolean => isEdge(folded, at, at, NO_LETTER_AFTER);
