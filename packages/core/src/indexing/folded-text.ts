import { foldForSearch, searchableText, type SearchTerm } from '../operators/search-terms.ts';
import type { Column } from './column.ts';
import { hasLetters, lettersOf } from './letter-set.ts';

/** Values as a search reads them, and the set of letters in each. */
interface FoldedTexts {
  readonly texts: readonly string[];
  readonly letters: Int32Array;
}

/** By the dictionary's list of values, so that they go when the column does. */
const folded = /* @__PURE__ */ new WeakMap<object, FoldedTexts>();

/** Whether a term could occur in a number. Most cannot, and spelling out numbers is slow. */
export function fitsNumbers({ text, typos }: SearchTerm): boolean {
  const lettersThatNoNumberHas = [...text.replace(/[\d.e+-]/g, '')];
  return lettersThatNoNumberHas.length <= typos;
}

function foldedTextsOf(values: ArrayLike<unknown>): FoldedTexts {
  if (!folded.has(values)) {
    const texts = Array.from(values, (value) => foldForSearch(searchableText(value) ?? ''));
    const letters = new Int32Array(texts.length).map((_, at) => lettersOf(texts[at]!));
    folded.set(values, { texts, letters });
  }
  return folded.get(values)!;
}

/** Visits every value of a column in which the term occurs, and few of the others. */
export function eachCandidate(column: Column, term: SearchTerm, visit: (code: number, folded: string) => void): void {
  const { numbers, others } = column.dictionary;
  const wanted = lettersOf(term.text);
  const scan = ({ texts, letters }: FoldedTexts, firstCode: number): void => {
    const { typos } = term;
    for (let at = 0; at < letters.length; at++) {
      if (hasLetters(letters[at]!, wanted, typos)) visit(firstCode + at, texts[at]!);
    }
  };
  if (fitsNumbers(term)) scan(foldedTextsOf(numbers), 0);
  scan(foldedTextsOf(others), numbers.length);
}
