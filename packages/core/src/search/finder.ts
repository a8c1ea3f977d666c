import { hasLetters, lettersOf } from '../indexing/letter-set.ts';
import { searchTerms, type SearchTerm } from '../operators/search-terms.ts';
import { INSIDE, PREFIX, startsWord, WHOLE_VALUE, WORD_START, type Occurrence } from './occurrence.ts';
import { typoFinder } from './typo-finder.ts';

/** A term, ready to be looked for. */
export interface Finder extends SearchTerm {
  /** The best occurrence in folded text. There is one exactly where `occursIn` holds. */
  readonly find: (folded: string) => Occurrence | undefined;
}

function findExactly(folded: string, text: string): Occurrence | undefined {
  const first = folded.indexOf(text);
  if (first < 0) return undefined;
  let start = first;
  while (start > 0 && !startsWord(folded, start)) start = folded.indexOf(text, start + 1);
  let place = start ? WORD_START : folded.length > text.length ? PREFIX : WHOLE_VALUE;
  if (start < 0) [start, place] = [first, INSIDE];
  return { start, end: start + text.length, typos: 0, place };
}

export function finderOf(term: SearchTerm): Finder {
  const { text, typos } = term;
  if (!typos) return { text, typos, find: (folded) => findExactly(folded, text) };
  const findWithTypos = typoFinder(term);
  const wanted = lettersOf(text);
  const shortest = [...text].length - typos;
  const isWorthTrying = (folded: string): boolean =>
    folded.length >= shortest && hasLetters(lettersOf(folded), wanted, typos);
  return {
    text,
    typos,
    find: (folded) => (isWorthTrying(folded) ? (findExactly(folded, text) ?? findWithTypos(folded)) : undefined),
  };
}

/** The distinct terms of a search. The longest comes first, as it leaves the fewest rows to the others. */
export const findersOf = (text: string, fuzzy: boolean): Finder[] =>
  [...new Map(searchTerms(text, fuzzy).map((term) => [`${term.typos} ${term.text}`, term])).values()]
    .sort((left, right) => right.text.length - left.text.length)
    .map(finderOf);
