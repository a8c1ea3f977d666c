/**
 * How many typos (insert, delete, replace, swap) lie between `word` and `text`, or with `anywhere`,
 * between `word` and the part of `text` that is most like it.
 */
export function editDistance(word: ArrayLike<string>, text: Iterable<string>, anywhere?: boolean): number {
  let previous = Array.from({ length: word.length + 1 }, (_, at) => at);
  let beforePrevious = [...previous];
  let current = [...previous];
  let best = word.length;
  let previousLetter;
  for (const letter of text) {
    current[0] = anywhere ? 0 : previous[0]! + 1;
    for (let at = 1; at <= word.length; at++) {
      const swapped = letter === word[at - 2] && previousLetter === word[at - 1];
      current[at] = Math.min(
        previous[at]! + 1,
        current[at - 1]! + 1,
        previous[at - 1]! + (letter === word[at - 1] ? 0 : 1),
        swapped ? beforePrevious[at - 2]! + 1 : Infinity,
      );
    }
    best = Math.min(current[word.length]!, anywhere ? best : Infinity);
    [beforePrevious, previous, current] = [previous, current, beforePrevious];
    previousLetter = letter;
  }
  return best;
}
