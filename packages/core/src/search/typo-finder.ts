import type { SearchTerm } from '../operators/search-terms.ts';
import {
  endsWord,
  INSIDE,
  PREFIX,
  startsWord,
  WHOLE_VALUE,
  WHOLE_WORD,
  WORD_START,
  type Occurrence,
} from './occurrence.ts';

// A cell of the table packs its typos, how poor its start is, and that start, so that the least cell is the best.
const TYPO = 2 ** 32;
const LATER_WORD = 2 ** 30;
const MID_WORD = 2 ** 31;

function occurrenceOf(cell: number, folded: string, end: number): Occurrence {
  const typos = Math.floor(cell / TYPO);
  const origin = cell - typos * TYPO;
  const start = origin & (LATER_WORD - 1);
  let place = start ? WORD_START : PREFIX;
  if (origin >= MID_WORD) place = INSIDE;
  else if (endsWord(folded, end)) place = start || end < folded.length ? WHOLE_WORD : WHOLE_VALUE;
  return { start, end, typos, place };
}

/**
 * Makes the function that finds the part of a text which is most like a term. It counts typos as `typosWithin` does,
 * but also tells where they are, and fills in only the cells that can stay within the term's allowance.
 */
export function typoFinder(term: SearchTerm): (folded: string) => Occurrence | undefined {
  const letters = Int32Array.from([...term.text], (letter) => letter.codePointAt(0)!);
  const size = letters.length;
  const tooMany = (term.typos + 1) * TYPO;
  const columns = [0, 1, 2].map(() => new Float64Array(size + 2));
  const misfit = ({ start, end }: Occurrence): number => Math.abs(end - start - term.text.length);
  const isBetter = (next: Occurrence, best: Occurrence): boolean =>
    (best.typos - next.typos || next.place - best.place || misfit(best) - misfit(next)) > 0;

  return (folded) => {
    let beforePrevious = columns[0]!;
    let previous = columns[1]!;
    let current = columns[2]!;
    // The most letters of the term that end here within the allowance. It grows by one at most with each letter.
    let reach = term.typos;
    for (let at = 0; at <= reach + 1; at++) previous[at] = at * TYPO;
    let previousLetter = -1;
    let best: Occurrence | undefined;

    for (let end = 0; end < folded.length;) {
      const letter = folded.codePointAt(end)!;
      end += letter > 0xffff ? 2 : 1;
      current[0] = end + (startsWord(folded, end) ? LATER_WORD : MID_WORD);
      if (reach < size) reach++;
      for (let at = 1; at <= reach; at++) {
        const wanted = letters[at - 1];
        let cell = previous[at - 1]! + (wanted === letter ? 0 : TYPO);
        cell = Math.min(cell, previous[at]! + TYPO, current[at - 1]! + TYPO);
        if (wanted === previousLetter && at > 1 && letters[at - 2] === letter)
          cell = Math.min(cell, beforePrevious[at - 2]! + TYPO);
        current[at] = cell;
      }
      current[reach + 1] = tooMany;
      while (current[reach]! >= tooMany) reach--;
      if (reach === size) {
        const next = occurrenceOf(current[size]!, folded, end);
        if (!best || isBetter(next, best)) best = next;
      }
      const spare = beforePrevious;
      beforePrevious = previous;
      previous = current;
      current = spare;
      previousLetter = letter;
    }
    return best;
  };
}
