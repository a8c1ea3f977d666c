import { editDistance } from './edit-distance.ts';

/** The sentence that suggests the known name nearest to a misspelt one, or `''` if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest;
  let fewest = Math.min(3, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= fewest) continue;
    const typos = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (typos < fewest) [nearest, fewest] = [candidate, typos];
  }
  return nearest ? `Did you mean "${nearest}"?` : '';
}
