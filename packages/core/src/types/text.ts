export interface FieldSearch {
  /** The words to find, in any order. A quoted phrase stays together. */
  text: string | undefined;
  /** Forgives typos. */
  fuzzy?: boolean | undefined;
}

export interface PatternOperators {
  /** Starts with this literal text. */
  $startsWith?: string | undefined;
  /** Ends with this literal text. */
  $endsWith?: string | undefined;
  /** Fits this pattern, where `%` is any text and `_` one character. Case always counts. */
  $like?: string | undefined;
  /** Fits this pattern, where `%` is any text and `_` one character. Case never counts. */
  $ilike?: string | undefined;
  /** Matches this regular expression. */
  $regex?: RegExp | string | undefined;
  /** Another name for `$regex`. */
  $match?: RegExp | string | undefined;
  /** The flags for `$regex`, such as `'i'`. */
  $options?: string | undefined;
}

export interface SearchOperator<Query> {
  /** Has all of these words, whatever their order, case and accents. */
  $search?: string | Query | undefined;
}

export interface ContainsOperator<Operand> {
  /** A string has this text in it; an array has this element. */
  $contains?: Operand | undefined;
}

/** The operators for text. */
export interface StringOperators extends PatternOperators, ContainsOperator<string>, SearchOperator<FieldSearch> {}

/** The strings that make sense at a field of type `V`: for a union of literals, those, their negations and patterns. */
export type LooseText<V extends string> = [V] extends [never]
  ? never
  : V | `!${V}` | `${string}%${string}` | OneCharacterPattern<V>;

/** A pattern with `_`, unless a literal has one itself: `'in_progres'` is then far more often a typo than a pattern. */
type OneCharacterPattern<V> = [Extract<V, `${string}_${string}`>] extends [never] ? `${string}_${string}` : never;
