import { DAY } from '../base/time-zone.ts';

/** More than offsets, time zones and whole days can move a date and an operand apart, together. */
export const DATE_MARGIN = 4 * DAY;

/** A folded word or phrase that must occur, and how many typos are forgiven in it. */
export interface SearchTerm {
  readonly text: string;
  readonly typos: number;
}

/** The numbers between two ends. An open end is infinite. */
export interface NumberRange {
  readonly low: number;
  readonly high: number;
  /** The end that is itself outside the range, if there is one. */
  readonly excluded: number | undefined;
}

/**
 * Which values can pass a leaf's test, as plain data. The index looks them up, and the row loop compares a plain number
 * or string with them in place of calling the test.
 */
export type Lookup =
  /** Those that equal one of these. */
  | { readonly kind: 'values'; readonly values: readonly unknown[] }
  /** Exactly the numbers in the range, and no string. */
  | { readonly kind: 'numbers'; readonly range: NumberRange }
  /** The dates between two instants, give or take time zones and whole days. */
  | { readonly kind: 'dates'; readonly from: number; readonly to: number }
  /** Exactly those in whose folded text the term occurs. */
  | { readonly kind: 'term'; readonly term: SearchTerm }
  /** No number. Any other value may, so each is tested. */
  | { readonly kind: 'text' }
  /** Any value may, so each is tested. */
  | { readonly kind: 'any' };

export const anyText = (): Lookup => ({ kind: 'text' });

export const anyValue = (): Lookup => ({ kind: 'any' });
