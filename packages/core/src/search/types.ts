import type { DeclaredFields } from '../types/declared.ts';
import type { PathOption } from '../types/options.ts';
import type { FieldPath } from '../types/paths.ts';
import type { IsUntyped } from '../types/values.ts';

/** The paths to search: a list, whose entries may carry a weight, or an object of weights. The default weight is 1. */
export type SearchFields<T = unknown> =
  | readonly (PathOption<T> | { field: PathOption<T>; weight?: number | undefined })[]
  | { readonly [Field in IsUntyped<T> extends true ? string : FieldPath<T>]?: number };

/** Where and how `search` looks in rows of type `T`. */
export interface SearchOptions<T = unknown> {
  /** The paths to search, or a declaration from `defineFields`. The whole row by default. */
  fields?: SearchFields<T> | DeclaredFields | undefined;
  /** Forgives one typo in a word of 4 to 7 characters, and two in a longer one. */
  fuzzy?: boolean | undefined;
  /** The most results to return. 0 is no limit. */
  limit?: number | undefined;
}

/** Offsets into a string, as `slice` takes them. */
export type MatchRange = [start: number, end: number];

/** A value in which some word of the search occurs. */
export interface SearchMatch {
  /** The path to the value, without positions in arrays. */
  field: string;
  /** The value as text. For an array, it is the element that matches. */
  value: string;
  /** The matching parts of `value`, in rising order. */
  ranges: MatchRange[];
}

/** A row that `search` found. */
export interface SearchResult<T> {
  item: T;
  /** Higher is better. Compare it only within one search. */
  score: number;
  matches: SearchMatch[];
}

/** How `highlight` matches. */
export interface HighlightOptions {
  /** Also marks a word that is found only with typos. */
  fuzzy?: boolean | undefined;
}

/** A piece of the original string, and whether the search matches it. */
export interface HighlightPiece {
  text: string;
  match: boolean;
}
