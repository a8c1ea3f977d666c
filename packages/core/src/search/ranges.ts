import { foldForSearch } from '../operators/search-terms.ts';
import type { Finder } from './finder.ts';
import type { MatchRange } from './types.ts';

/** A character with what belongs to it on the screen: its marks, and the rest of an emoji. */
const CHARACTER = /\p{RI}{2}|.(?:\u200d\p{Extended_Pictographic}|[\p{M}\p{Emoji_Modifier}])*/gsu;

/** For each unit of the folded text, the range of the original that it came from. */
function originsOf(original: string): MatchRange[] {
  const origins: MatchRange[] = [];
  let origin: MatchRange = [0, 0];
  let [held, heldFolded] = ['', ''];
  for (const { 0: character, index } of original.matchAll(CHARACTER)) {
    const [folded, joined] = [foldForSearch(character), foldForSearch(held + character)];
    const sizeBefore = origins.length - heldFolded.length;
    // Some neighbours fold into one letter, as the parts of a Korean syllable do.
    if (joined === heldFolded + folded) [origin, held, heldFolded] = [[index, index], character, folded];
    else [held, heldFolded] = [held + character, joined];
    origin[1] = index + character.length;
    while (origins.length < sizeBefore + joined.length) origins.push(origin);
  }
  return origins;
}

/** Every exact occurrence of a term, or else the best one with typos. */
function foldedRanges(folded: string, { text, find }: Finder): MatchRange[] {
  const ranges: MatchRange[] = [];
  for (let at = folded.indexOf(text); at >= 0; at = folded.indexOf(text, at + 1)) ranges.push([at, at + text.length]);
  const nearest = ranges.length ? undefined : find(folded);
  return nearest ? [[nearest.start, nearest.end]] : ranges;
}

/** Where the terms stand in the original text: in rising order, and joined where they touch. */
export function rangesIn(original: string, finders: readonly Finder[]): MatchRange[] {
  const folded = foldForSearch(original);
  let ranges = finders.flatMap((finder) => foldedRanges(folded, finder));
  if (ranges.length && /\P{ASCII}/u.test(original)) {
    const origins = originsOf(original);
    ranges = ranges.map(([start, end]) => [origins[start]![0], origins[end - 1]![1]]);
  }
  const joined: MatchRange[] = [];
  for (const range of ranges.sort((left, right) => left[0] - right[0])) {
    const last = joined.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else joined.push(range);
  }
  return joined;
}
