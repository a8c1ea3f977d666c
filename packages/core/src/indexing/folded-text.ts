import { foldForSearch, searchableText, type SearchTerm } from '../operators/search-terms.ts';
import type { Column } from './column.ts';

/** Values as a search reads them, and a sketch of the letters in each. */
interface FoldedTexts {
  readonly texts: readonly string[];
  readonly letters: Int32Array;
}

/** By the dictionary's list of values, so that they go when the column does. */
const folded = /* @__PURE__ */ new WeakMap<object, FoldedTexts>();

/** One of 32 bits for each letter. Surrogates are left out, as one typo could cost two of them. */
export function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >> 11 !== 0x1b) letters |= 1 << unit;
  }
  return letters;
}

/** Whether a text lacks few enough of the wanted letters: a typo makes up for one at most. */
export function hasLetters(letters: number, wanted: number, typos: number): boolean {
  let lacking = wanted & ~letters;
  while (typos--) lacking &= lacking - 1;
  return !lacking;
}

/** Whether a term could occur in a number. Most cannot, and spelling out numbers is slow. */
export const fitsNumbers = ({ text, typos }: SearchTerm): boolean => [...text.replace(/[\d.e+-]/g, '')].length <= typos;

function foldedTextsOf(values: ArrayLike<unknown>): FoldedTexts {
  let built = folded.get(values);
  if (!built) {
    const texts = Array.from(values, (value) => foldForSearch(searchableText(value) ?? ''));
    folded.set(
      values,
      (built = { texts, letters: new Int32Array(texts.length).map((_, at) => lettersOf(texts[at]!)) }),
    );
  }
  return built;
}

/** Visits every value of a column in which the term occurs, and few of the others. */
export function eachCandidate(column: Column, term: SearchTerm, visit: (code: number, folded: string) => void): void {
  const { numbers, others } = column.dictionary;
  const wanted = lettersOf(term.text);
  const scan = ({ texts, letters }: FoldedTexts, firstCode: number, typos = term.typos): void => {
    for (let at = 0; at < letters.length; at++)
      if (hasLetters(letters[at]!, wanted, typos)) visit(firstCode + at, texts[at]!);
  };
  if (fitsNumbers(term)) scan(foldedTextsOf(numbers), 0);
  scan(foldedTextsOf(others), numbers.length);
}
