import { typosWithin } from './edit-distance.ts';

/** The sentence that suggests the known name nearest to a misspelt one, or `''` if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let sentence = '';
  let fewest = (name.length + 1.5) / 4;
  for (const candidate of known) {
    const lengthGap = Math.abs(candidate.length - name.length);
    const typos =
      lengthGap < fewest ? Math.max(lengthGap, typosWithin(name.toLowerCase(), candidate.toLowerCase())) : fewest;
    if (typos < fewest) {
      fewest = typos;
      sentence = `Did you mean "${candidate}"?`;
    }
  }
  return sentence;
}
