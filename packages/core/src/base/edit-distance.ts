/** How many typos (insert, delete, replace, swap) lie between a word and the part of a text that is most like it. */
export function typosWithin(word: string, text: string): number {
  const letters = [...word];
  let previous = [...letters, ''].map((_, at) => at);
  let beforePrevious = previous;
  let fewest = letters.length;
  let previousLetter: string | undefined;
  for (const letter of text) {
    const current = [0];
    letters.forEach((wanted, at) => {
      const swap = wanted === previousLetter && letters[at - 1] === letter ? beforePrevious[at - 1]! : Infinity;
      current.push(Math.min(previous[at]! - +(wanted === letter), previous[at + 1]!, current[at]!, swap) + 1);
    });
    fewest = Math.min(fewest, current.at(-1)!);
    beforePrevious = previous;
    previous = current;
    previousLetter = letter;
  }
  return fewest;
}
