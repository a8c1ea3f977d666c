import { typosWithin } from '../base/edit-distance.ts';
import { isFiniteNumber, isString } from '../base/values.ts';

/**
 * Letters that Unicode does not take apart into a plain letter and an accent, and the apostrophes that phones type.
 * Each is read as the plain one at its place.
 */
export const SPECIAL_LETTERS = 'ßæœþøłđðħıς‘’';
export const PLAIN_LETTERS: readonly string[] = ['ss', 'ae', 'oe', 'th', ..."olddhiσ''"];

export const ACCENTS = /[\u0300-\u036f\u05b0-\u05bd\u064b-\u065f]/g;

/** Text as search compares it: without case and accents. Marks that make another letter, as in Japanese or Hindi, stay. */
export const foldForSearch = (text: string): string =>
  /[^ -~]/.test(text)
    ? text
        .normalize('NFKD')
        .toLowerCase()
        .replace(ACCENTS, '')
        .replace(/./g, (letter) => PLAIN_LETTERS[SPECIAL_LETTERS.indexOf(letter)] ?? letter)
        .normalize()
    : text.toLowerCase();

/** A folded word or phrase that must occur, and how many typos are forgiven in it. */
export interface SearchTerm {
  readonly text: string;
  readonly typos: number;
}

/** The words and quoted phrases of a search. A phrase may lack its closing quote, as it does while someone types. */
export const searchTerms = (text: string, fuzzy?: boolean): SearchTerm[] =>
  [...foldForSearch(text).matchAll(/"([^"]*)"?|\S+/g)]
    .map(([word, phrase]) => {
      const length = fuzzy && !phrase ? [...word].length : 0;
      return { text: phrase?.trim() ?? word, typos: +(length > 3) + +(length > 7) };
    })
    .filter((term) => term.text);

/** Whether a term occurs in folded text. */
export const occursIn = (folded: string, { text, typos }: SearchTerm): boolean =>
  folded.includes(text) || (typos > 0 && typosWithin(text, folded) <= typos);

/** The text of a value that a search looks at: strings, and the digits of numbers. */
export const searchableText = (value: unknown): string | undefined =>
  isString(value) || isFiniteNumber(value) || typeof value === 'bigint' ? `${value}` : undefined;
