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

// A cell of the edit-distance table describes a partial match. It is one number, so that `Math.min` picks the better
// of two and the inner loop allocates nothing:
//   typos * TYPO  +  0, LATER_WORD or MID_WORD for where the match starts  +  the index at which it starts
const TYPO = 2 ** 32;
const MID_WORD = 2 ** 31;
const LATER_WORD = 2 ** 30;

/** The placement of a match that starts a word. */
function placementOf(folded: string, start: number, end: number): number {
  if (start === 0 && end === folded.length) return WHOLE_VALUE;
  if (endsWord(folded, end)) return WHOLE_WORD;
  return start === 0 ? PREFIX : WORD_START;
}

/** Unpacks the cell of a match that ends at `end`. */
function occurrenceOf(cell: number, folded: string, end: number): Occurrence {
  const typos = Math.floor(cell / TYPO);
  const rest = cell - typos * TYPO;
  if (rest >= MID_WORD) return { start: rest - MID_WORD, end, typos, placement: INSIDE };
  const start = rest >= LATER_WORD ? rest - LATER_WORD : rest;
  return { start, end, typos, placement: placementOf(folded, start, end) };
}

/** Fewer typos win, then the better placement, then the length that is nearer to the term's. */
function isBetter(next: Occurrence, best: Occurrence, termLength: number): boolean {
  if (next.typos !== best.typos) return next.typos < best.typos;
  if (next.placement !== best.placement) return next.placement > best.placement;
  return Math.abs(next.end - next.start - termLength) < Math.abs(best.end - best.start - termLength);
}

/**
 * Makes the function that finds the part of a text which is most like a term. It counts typos as `typosWithin` does,
 * and also tells where the part is.
 *
 * The table has a column for each letter of the text, and in it a row for each length of the term's beginning. Rows
 * that must have too many typos are not filled in (Ukkonen's cut-off).
 */
export function typoFinder(term: SearchTerm): (folded: string) => Occurrence | undefined {
  const termLetters = Int32Array.from([...term.text], (letter) => letter.codePointAt(0)!);
  const lastRow = termLetters.length;
  const tooManyTypos = (term.typos + 1) * TYPO;
  // A swap looks two columns back, so three are kept, and reused for every text.
  const columns = Array.from({ length: 3 }, () => new Float64Array(lastRow + 2));

  return (folded) => {
    let beforePrevious = columns[0]!;
    let previous = columns[1]!;
    let current = columns[2]!;
    // The last row that is within the allowed typos. It can move down by only one row in each column.
    let lastActiveRow = term.typos;
    for (let row = 0; row <= lastActiveRow + 1; row++) previous[row] = row * TYPO;
    let previousLetter = -1;
    let best: Occurrence | undefined;

    let end = 0;
    while (end < folded.length) {
      const letter = folded.codePointAt(end)!;
      end += letter > 0xffff ? 2 : 1;
      // Row 0 is a match that starts after this letter.
      current[0] = end + (startsWord(folded, end) ? LATER_WORD : MID_WORD);
      if (lastActiveRow < lastRow) lastActiveRow += 1;

      for (let row = 1; row <= lastActiveRow; row++) {
        const termLetter = termLetters[row - 1];
        const matchedOrReplaced = previous[row - 1]! + (termLetter === letter ? 0 : TYPO);
        const inserted = previous[row]! + TYPO;
        const deleted = current[row - 1]! + TYPO;
        let cell = Math.min(matchedOrReplaced, inserted, deleted);
        const isSwap = termLetter === previousLetter && row > 1 && termLetters[row - 2] === letter;
        if (isSwap) cell = Math.min(cell, beforePrevious[row - 2]! + TYPO);
        current[row] = cell;
      }
      // The next column reads one row further, where an older column's cell would still be.
      current[lastActiveRow + 1] = tooManyTypos;
      while (current[lastActiveRow]! >= tooManyTypos) lastActiveRow -= 1;

      if (lastActiveRow === lastRow) {
        const next = occurrenceOf(current[lastRow]!, folded, end);
        if (!best || isBetter(next, best, term.text.length)) best = next;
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
