import { typosWithin } from './edit-distance.ts';

/** The sentence that suggests the known name nearest to a misspelt one, or `''` if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest: string | undefined;
  // A name is near if it has about one typo in four letters, or fewer.
  let fewest = (name.length + 1.5) / 4;
  for (const candidate of known) {
    const lengthGap = Math.abs(candidate.length - name.length);
    if (lengthGap >= fewest) continue;
    const typos = Math.max(lengthGap, typosWithin(name.toLowerCase(), candidate.toLowerCase()));
    if (typos < fewest) {
      fewest = typos;
      nearest = candidate;
    }
  }
  return nearest === undefined ? '' : `Did you mean "${nearest}"?`;
}
