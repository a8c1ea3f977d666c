import { withoutLowest } from '../bitmap.ts';

const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/**
 * A rough set of the letters in a text: each sets the bit of its code modulo 32.
 * Surrogates are left out, as one typo could cost two of them.
 */
export function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (!isSurrogate(unit)) letters |= 1 << unit;
  }
  return letters;
}

/** Whether a text lacks few enough of the wanted letters: a typo makes up for one at most. */
export function hasLetters(letters: number, wanted: number, typos: number): boolean {
  let lacking = wanted & ~letters;
  for (let typo = 0; typo < typos; typo++) lacking = withoutLowest(lacking);
  return lacking === 0;
}
