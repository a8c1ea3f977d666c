import type { OperatorDefinitions } from './custom.ts';
import type { FieldPath, StarPath } from './paths.ts';
import type { IsUntyped, Unchecked } from './values.ts';

/** A path that is given as a value, as in an option. One that was declared without a row type fits every row. */
export type PathOption<T> = Unchecked | (IsUntyped<T> extends true ? string & Unchecked : FieldPath<T> | StarPath);

type SortPath<T> = PathOption<T> | (IsUntyped<T> extends true ? never : `-${FieldPath<T>}`);

/** One sort key: a path, a path after `-` for descending order, or `{ field, direction }`. */
export type OrderBy<T = unknown> =
  | SortPath<T>
  | {
      /** The path to sort by. */
      field: PathOption<T>;
      /** `'asc'` by default. */
      direction?: 'asc' | 'desc' | undefined;
      /** Where null and missing values go. `'last'` by default. */
      nulls?: 'first' | 'last' | undefined;
    };

type Direction = `${'asc' | 'desc'}${'' | 'end' | 'ending'}`;

interface TableSortKey<T> {
  /** The path to sort by. */
  field: PathOption<T>;
  /** `'asc'` by default. With `''`, `null`, `false` or 0, the key is dropped. */
  direction?: Direction | Uppercase<Direction> | Capitalize<Direction> | 1 | -1 | '' | null | false | 0 | undefined;
  /** Where null and missing values go. `'last'` by default. */
  nulls?: 'first' | 'last' | undefined;
}

type SortKeyInput<T> = SortPath<T> | TableSortKey<T> | null | undefined;

/** What `orderBy` takes: one sort key or several, also as table components write them. */
export type OrderByInput<T = unknown> = SortKeyInput<T> | readonly SortKeyInput<T>[];

/** How to match, sort and cut rows of type `T`. Without `T`, paths are not checked and the options fit any row. */
export interface FilterOptions<T = unknown> {
  /** A declaration from `defineFields`. Anything else is ignored. */
  fields?: unknown;
  /** Whether case counts in text. `false` by default. */
  caseSensitive?: boolean | undefined;
  /** How many levels of objects a search of the whole row looks into, from 1 to 10. 3 by default. */
  maxDepth?: number | undefined;
  /** The sort key, or several of which the later break ties. Null and missing values come last. */
  orderBy?: OrderByInput<T>;
  /** The most rows to return, after sorting. 0 is no limit. */
  limit?: number | undefined;
  /** How many rows to skip, after sorting. */
  offset?: number | undefined;
  /** The language whose alphabet sorts text. The system's by default. */
  locale?: string | undefined;
  /** The IANA zone that days and hours are read in. The system's by default. */
  timeZone?: string | undefined;
  /** The present, for relative dates and ages. The system's clock by default. */
  now?: Date | number | (() => Date | number) | undefined;
  /** Remembers results per array. Rows must then not be edited in place. */
  enableCache?: boolean | undefined;
  /** Another name for `enableCache`. */
  memoize?: boolean | undefined;
  /** Replaces equality for plain values at a field. */
  customComparator?: Comparator | undefined;
  /** Your own operators, as `{ $name: (operand) => (value) => boolean }`. Declare them in `CustomOperators`. */
  operators?: OperatorDefinitions | undefined;
  /** Names that stand for the values of several paths. Declare them in `CustomAliases`. */
  aliases?: { readonly [name: `$${string}`]: readonly PathOption<T>[] } | undefined;
  /** Prints how many rows each condition matched. */
  debug?: boolean | undefined;
  /** Prints that in more detail. */
  verbose?: boolean | undefined;
}

// Declared as a method, because TypeScript then accepts a function with narrower parameters than `unknown`.
type Comparator = { compare(actual: unknown, expected: unknown): boolean }['compare'];
