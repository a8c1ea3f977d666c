import type { AnyDeclaration } from '../types/declared.ts';

/** What an expression from a stranger may contain. */
export interface Policy {
  /** The paths that it may read, each with the paths below it: a list, or a declaration's. By default, all. */
  fields?: readonly string[] | AnyDeclaration | undefined;
  /**
   * The operators that it may use, as in `'$gte'`. By default, all. Plain values, `$and`, `$or`, `$nor` and `$not`
   * need no listing.
   */
  operators?: readonly string[] | undefined;
  /** Whether it may hold regular expressions, which can take very long to run. `false` by default. */
  regex?: boolean | undefined;
  /**
   * How many conditions it may have. Each pattern of a list and each word of a search counts, and the exact values of
   * one list count once. By default, any number.
   */
  maxConditions?: number | undefined;
}
