import { foldForSearch, searchableText, type SearchTerm } from '../../operators/search-terms.ts';
import { finish, inSlices, type Steps, type Turn } from '../steps.ts';
import type { Column } from './column.ts';
import { hasLetters, lettersOf } from './letter-set.ts';

/** Values as a search reads them, and the set of letters in each. */
interface FoldedTexts {
  readonly texts: readonly string[];
  readonly letters: Int32Array;
}

/** Whether a term could occur in a number. Most cannot, and spelling out numbers is slow. */
export function fitsNumbers({ text, typos }: SearchTerm): boolean {
  const lettersThatNoNumberHas = [...text.replace(/[\d.e+-]/g, '')];
  return lettersThatNoNumberHas.length <= typos;
}

/** Folding a value takes about as long as reading this many rows. */
const COST_OF_FOLDING = 8;

function* fold(values: ArrayLike<unknown>): Steps<FoldedTexts> {
  const texts = new Array<string>(values.length);
  const letters = new Int32Array(values.length);
  const foldSome = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      texts[at] = foldForSearch(searchableText(values[at]) ?? '');
      letters[at] = lettersOf(texts[at]!);
    }
  };
  yield* inSlices(values.length, foldSome, COST_OF_FOLDING);
  return { texts, letters };
}

const foldNumbers = ({ dictionary }: Column): Steps<FoldedTexts> => fold(dictionary.numbers);
const foldOthers = ({ dictionary }: Column): Steps<FoldedTexts> => fold(dictionary.others);

/** Whether `eachCandidate` has what it needs for a term. If not, this takes a step towards that. */
export function isFoldedFor(column: Column, term: SearchTerm, turn: Turn): boolean {
  const builds = fitsNumbers(term) ? [foldNumbers, foldOthers] : [foldOthers];
  return builds.map((build) => column.extras.ifBuilt(build, column, turn)).every(Boolean);
}

/** Visits every value of a column in which the term occurs, and few of the others. */
export function eachCandidate(column: Column, term: SearchTerm, visit: (code: number, folded: string) => void): void {
  const wanted = lettersOf(term.text);
  const scan = ({ texts, letters }: FoldedTexts, firstCode: number): void => {
    const { typos } = term;
    for (let at = 0; at < letters.length; at++) {
      if (hasLetters(letters[at]!, wanted, typos)) visit(firstCode + at, texts[at]!);
    }
  };
  if (fitsNumbers(term)) scan(finish(column.extras.built(foldNumbers, column)), 0);
  scan(finish(column.extras.built(foldOthers, column)), column.dictionary.numbers.length);
}
