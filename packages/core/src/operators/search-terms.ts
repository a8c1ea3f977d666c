import { editDistance } from '../expression/edit-distance.ts';

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

/** Text as search compares it: without case and accents. Marks that make another letter, as in Japanese or Hindi, stay. */
export function foldForSearch(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(
      /[\u0300-\u036f\u05b0-\u05bd\u064b-\u065f]|[ß-ς]/g,
      (letter) => PLAIN_LETTERS[letter] ?? (/\p{M}/u.test(letter) ? '' : letter),
    )
    .normalize();
}

/** A folded word or phrase that must occur, and how many typos are forgiven in it. */
export interface SearchTerm {
  readonly text: string;
  readonly typos: number;
}

/** The words and quoted phrases of a search. A phrase may lack its closing quote, as it does while someone types. */
export function searchTerms(text: string, fuzzy?: boolean): SearchTerm[] {
  const terms = [];
  for (const [word, phrase] of foldForSearch(text).matchAll(/"([^"]*)"?|\S+/g)) {
    const { length } = [...word];
    const typos = fuzzy && phrase === undefined ? +(length > 3) + +(length > 7) : 0;
    if (phrase?.trim() !== '') terms.push({ text: phrase?.trim() ?? word, typos });
  }
  return terms;
}

/** The test that a term occurs in folded text. */
export function termTest({ text, typos }: SearchTerm): (folded: string) => boolean {
  const letters = [...text];
  return (folded) => folded.includes(text) || (typos > 0 && editDistance(letters, folded, true) <= typos);
}

/** The text of a value that search looks at: strings, and the digits of numbers. */
export const searchableText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : Number.isFinite(value) || typeof value === 'bigint' ? `${value}` : undefined;
