import { foldForSearch } from '../operators/search-terms.ts';
import type { Finder } from './finder.ts';
import type { MatchRange } from './types.ts';

/** A character with what belongs to it on the screen: its marks, and the rest of an emoji. */
const CHARACTER = /\p{RI}{2}|.(?:\u200d\p{Extended_Pictographic}|[\p{M}\p{Emoji_Modifier}])*/gsu;

/** Neighbouring characters that fold into one letter, as the parts of a Korean syllable do, or else one character. */
interface Cluster {
  /** Its range in the original text. */
  readonly range: MatchRange;
  text: string;
  folded: string;
}

/** For each code unit of the folded text, the range of the original that it came from. */
function originsOf(original: string): MatchRange[] {
  const origins: MatchRange[] = [];
  let cluster: Cluster = { range: [0, 0], text: '', folded: '' };
  for (const { 0: character, index } of original.matchAll(CHARACTER)) {
    const end = index + character.length;
    const foldedAlone = foldForSearch(character);
    const foldedTogether = foldForSearch(cluster.text + character);
    const foldedLength = origins.length - cluster.folded.length + foldedTogether.length;
    const joinsCluster = foldedTogether !== cluster.folded + foldedAlone;
    if (joinsCluster) {
      cluster.range[1] = end;
      cluster.text += character;
      cluster.folded = foldedTogether;
    } else {
      cluster = { range: [index, end], text: character, folded: foldedAlone };
    }
    while (origins.length < foldedLength) origins.push(cluster.range);
  }
  return origins;
}

/** Every exact occurrence of a term, or else the best one with typos. */
function foldedRanges(folded: string, { text, find }: Finder): MatchRange[] {
  const exact: MatchRange[] = [];
  for (let start = folded.indexOf(text); start !== -1; start = folded.indexOf(text, start + 1)) {
    exact.push([start, start + text.length]);
  }
  if (exact.length > 0) return exact;
  const nearest = find(folded);
  return nearest ? [[nearest.start, nearest.end]] : [];
}

/** Turns ranges of the folded text into ranges of the original. */
function toOriginalRanges(ranges: MatchRange[], original: string): MatchRange[] {
  // Folding moves no character of ASCII text.
  if (ranges.length === 0 || !/\P{ASCII}/u.test(original)) return ranges;
  const origins = originsOf(original);
  return ranges.map(([start, end]) => {
    const [originalStart] = origins[start]!;
    const [, originalEnd] = origins[end - 1]!;
    return [originalStart, originalEnd];
  });
}

function mergeTouching(ranges: MatchRange[]): MatchRange[] {
  const merged: MatchRange[] = [];
  for (const [start, end] of ranges.sort((left, right) => left[0] - right[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** Where the terms stand in the original text: in rising order, and merged where they touch. */
export function rangesIn(original: string, finders: readonly Finder[]): MatchRange[] {
  const folded = foldForSearch(original);
  const ranges = finders.flatMap((finder) => foldedRanges(folded, finder));
  return mergeTouching(toOriginalRanges(ranges, original));
}
