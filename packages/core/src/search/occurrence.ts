/** Where a term stands in folded text. */
export interface Occurrence {
  readonly start: number;
  readonly end: number;
  readonly typos: number;
  /** One of the placements below. */
  readonly placement: number;
}

// Each placement is its own base score. They lie at least 0.1 apart, which leaves room for a bonus to shorter values.
export const WHOLE_VALUE = 0.9;
/** Only for a match with typos: a whole word is more likely the one that was meant than a part of a longer one. */
export const WHOLE_WORD = 0.8;
export const PREFIX = 0.7;
export const WORD_START = 0.6;
export const INSIDE = 0.4;

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/uy;

/** Whether the character that starts at `index` of folded text is a letter, a digit or a mark. */
function isWordCharacterAt(folded: string, index: number): boolean {
  WORD_CHARACTER.lastIndex = index;
  return WORD_CHARACTER.test(folded);
}

/** The same without a pattern, since a fuzzy search asks it of every character. Folded text has no capitals. */
function isAsciiWordCharacter(unit: number): boolean {
  const isLetter = unit >= 0x61 && unit <= 0x7a;
  const isDigit = unit >= 0x30 && unit <= 0x39;
  return isLetter || isDigit;
}

const isAscii = (unit: number): boolean => unit < 0x80;
const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** Steps back to the character before `index` by hand, since Safari has no lookbehind before 16.4. */
export function startsWord(folded: string, index: number): boolean {
  if (index === 0) return true;
  const unit = folded.charCodeAt(index - 1);
  if (isAscii(unit)) return !isAsciiWordCharacter(unit);
  if (!isSurrogate(unit)) return !isWordCharacterAt(folded, index - 1);
  const followsPair = index >= 2 && folded.codePointAt(index - 2)! > 0xffff;
  return !followsPair || !isWordCharacterAt(folded, index - 2);
}

export function endsWord(folded: string, index: number): boolean {
  if (index === folded.length) return true;
  const unit = folded.charCodeAt(index);
  return isAscii(unit) ? !isAsciiWordCharacter(unit) : !isWordCharacterAt(folded, index);
}
