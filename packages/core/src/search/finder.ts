import { hasLetters, lettersOf } from '../indexing/columns/letter-set.ts';
import { searchTerms, type SearchTerm } from '../operators/search-terms.ts';
import { INSIDE, PREFIX, startsWord, WHOLE_VALUE, WORD_START, type Occurrence } from './occurrence.ts';
import { typoFinder } from './typo-finder.ts';

/** A term, ready to be looked for. */
export interface Finder extends SearchTerm {
  /** The term's best occurrence in folded text. It finds one exactly when `occursIn` is true. */
  readonly find: (folded: string) => Occurrence | undefined;
}

function exactOccurrence(text: string, start: number, placement: number): Occurrence {
  return { start, end: start + text.length, typos: 0, placement };
}

/** The first occurrence that starts a word, or else the first of all. */
function findExactly(folded: string, text: string): Occurrence | undefined {
  const first = folded.indexOf(text);
  if (first === -1) return undefined;
  if (first === 0) return exactOccurrence(text, 0, folded.length === text.length ? WHOLE_VALUE : PREFIX);
  for (let start = first; start !== -1; start = folded.indexOf(text, start + 1)) {
    if (startsWord(folded, start)) return exactOccurrence(text, start, WORD_START);
  }
  return exactOccurrence(text, first, INSIDE);
}

export function finderOf(term: SearchTerm): Finder {
  const { text, typos } = term;
  if (typos === 0) return { text, typos, find: (folded) => findExactly(folded, text) };

  const findWithTypos = typoFinder(term);
  const termLetters = lettersOf(text);
  const minLength = [...text].length - typos;
  const find = (folded: string): Occurrence | undefined => {
    // Counting typos is slow, and these two tests rule out most values.
    if (folded.length < minLength || !hasLetters(lettersOf(folded), termLetters, typos)) return undefined;
    return findExactly(folded, text) ?? findWithTypos(folded);
  };
  return { text, typos, find };
}

/** A finder for each distinct term of a search. The longest comes first, as it leaves the fewest rows to the others. */
export function findersOf(text: string, fuzzy: boolean): Finder[] {
  const distinct = new Map<string, SearchTerm>();
  for (const term of searchTerms(text, fuzzy)) distinct.set(`${term.typos} ${term.text}`, term);
  return [...distinct.values()].sort((left, right) => right.text.length - left.text.length).map(finderOf);
}
