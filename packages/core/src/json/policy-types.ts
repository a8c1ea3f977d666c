/** What an expression from a stranger may contain. */
export interface Policy {
  /** The paths that it may read, each with the paths below it. By default, all. */
  fields?: readonly string[] | undefined;
  /**
   * The operators that it may use, as in `'$gte'`. By default, all. Plain values, `$and`, `$or`, `$nor` and `$not`
   * need no listing.
   */
  operators?: readonly string[] | undefined;
  /** Whether it may hold regular expressions, which can take very long to run. `false` by default. */
  regex?: boolean | undefined;
}
