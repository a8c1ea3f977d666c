import { typosWithin } from '../base/edit-distance.ts';
import { isFiniteNumber, isString } from '../base/values.ts';
import type { SearchTerm } from '../expression/lookup.ts';

export type { SearchTerm };

/** Letters that Unicode does not take apart into a plain letter and an accent, and the apostrophes that phones type. */
const PLAIN_FORMS: Readonly<Record<string, string>> = {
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
  '‘': "'",
  '’': "'",
};

export const SPECIAL_LETTERS = Object.keys(PLAIN_FORMS).join('');
export const PLAIN_LETTERS: readonly string[] = Object.values(PLAIN_FORMS);

const SPECIAL_LETTER = new RegExp(`[${SPECIAL_LETTERS}]`, 'g');
const NOT_PLAIN_ASCII = /[^ -~]/;

export const ACCENTS = /[\u0300-\u036f\u05b0-\u05bd\u064b-\u065f]/g;

/** Text as search compares it: without case and accents. Marks that make another letter, as in Japanese or Hindi, stay. */
export function foldForSearch(text: string): string {
  if (!NOT_PLAIN_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_FORMS[letter]!)
    .normalize();
}

function typosForgivenIn(word: string): number {
  const { length } = [...word];
  if (length > 7) return 2;
  return length > 3 ? 1 : 0;
}

/** The words and quoted phrases of a search. A phrase may lack its closing quote, as it does while someone types. */
export function searchTerms(text: string, fuzzy?: boolean): SearchTerm[] {
  return [...foldForSearch(text).matchAll(/"([^"]*)"?|\S+/g)]
    .map(([word, phrase]): SearchTerm => {
      if (phrase !== undefined) return { text: phrase.trim(), typos: 0 };
      return { text: word, typos: fuzzy ? typosForgivenIn(word) : 0 };
    })
    .filter((term) => term.text !== '');
}

/** Whether a term occurs in folded text. */
export const occursIn = (folded: string, { text, typos }: SearchTerm): boolean =>
  folded.includes(text) || (typos > 0 && typosWithin(text, folded) <= typos);

/** The text of a value that a search looks at: strings, and the digits of numbers. */
export const searchableText = (value: unknown): string | undefined =>
  isString(value) || isFiniteNumber(value) || typeof value === 'bigint' ? `${value}` : undefined;
