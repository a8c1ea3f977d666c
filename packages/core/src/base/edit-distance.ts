/** How many typos (insert, delete, replace, swap) lie between a word and the part of a text that is most like it. */
export function typosWithin(word: string, text: string): number {
  const letters = [...word];
  // A column for each letter of the text: entry `n` is the cost of the word's first `n` letters ending there.
  let previous = Array.from({ length: letters.length + 1 }, (_, length) => length);
  let beforePrevious = previous;
  let previousLetter: string | undefined;
  let fewest = letters.length;
  for (const letter of text) {
    // A match may begin anywhere in the text, at no cost.
    const current = [0];
    letters.forEach((wanted, at) => {
      const replace = previous[at]! + (wanted === letter ? 0 : 1);
      const insert = previous[at + 1]! + 1;
      const omit = current[at]! + 1;
      const isSwapped = wanted === previousLetter && letters[at - 1] === letter;
      const swap = isSwapped ? beforePrevious[at - 1]! + 1 : Infinity;
      current.push(Math.min(replace, insert, omit, swap));
    });
    fewest = Math.min(fewest, current.at(-1)!);
    beforePrevious = previous;
    previous = current;
    previousLetter = letter;
  }
  return fewest;
}
