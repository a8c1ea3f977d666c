import type { FilterError } from '../expression/errors.ts';
import type { Expression, FilterOptions } from '../types/index.ts';

/** The rows that a hook filters. `null` and `undefined` (still loading) count as no rows. */
export type FilterData<T> = Iterable<T> | null | undefined;

/** The options of `filter`, and how long a changed expression waits. */
export type UseDebouncedFilterOptions<T = unknown> = FilterOptions<T> & {
  /** Milliseconds without a change before a new expression applies. 0 applies it at once. */
  delay?: number | undefined;
};

/** The options of `filter`, and how the matches are split into pages. */
export type UsePaginatedFilterOptions<T = unknown> = UseDebouncedFilterOptions<T> & {
  /** Rows on a page. Defaults to 10. */
  pageSize?: number | undefined;
  /** The page shown first, counted from 1. */
  initialPage?: number | undefined;
};

/** Default options for every hook in a subtree. Each hook takes those that it knows. */
export type FilterDefaults = UsePaginatedFilterOptions;

/** What every hook reports. */
export interface FilterValues<T> {
  /** Every matching row. The same array for as long as it holds the same rows. */
  filtered: T[];
  /** Whether `filtered` is shorter than the data. */
  isFiltering: boolean;
  /** Why the current input was refused. The last good expression stays in force meanwhile. */
  error: FilterError | null;
}

/** What a debounced hook reports. */
export interface DebouncedValues<T> extends FilterValues<T> {
  /** Whether a changed expression is waiting for the delay to pass. */
  isPending: boolean;
}

/** The controls of a debounced hook. */
export interface DebounceActions {
  /** Applies the waiting expression now. */
  flush: () => void;
  /** Drops the waiting expression and keeps the one in force. */
  cancel: () => void;
}

/** What a paginated hook reports. */
export interface PaginatedValues<T> extends DebouncedValues<T> {
  /** The rows of the current page. */
  paginatedResults: T[];
  /** From 1 to `totalPages`. */
  currentPage: number;
  pageSize: number;
  /** At least 1, also without rows. */
  totalPages: number;
  /** How many rows match, on all pages. */
  totalItems: number;
  hasNextPage: boolean;
  hasPreviousPage: boolean;
}

/** The controls of a paginated hook. */
export interface PageActions {
  nextPage: () => void;
  previousPage: () => void;
  /** Goes to that page, or the nearest one that exists. */
  goToPage: (page: number) => void;
  /** Changes the page size and keeps the first visible row on the page. A size below 1 is ignored. */
  setPageSize: (size: number) => void;
}

/** What a hook that holds its own data and expression reports. */
export interface FilteredStateValues<T, Row = T> extends FilterValues<T> {
  data: T[];
  expression: Expression<Row>;
}

/** The controls of a hook that holds its own data and expression. */
export interface FilteredStateActions<T, Row = T> {
  /** Replaces the rows. A function receives the current rows and returns the new ones. */
  setData: (data: FilterData<T> | ((current: T[]) => FilterData<T>)) => void;
  /** Replaces the expression. A function is stored as a predicate, never called as an updater. */
  setExpression: (expression: Expression<Row>) => void;
  /** Goes back to the data and expression that the hook was given. */
  reset: () => void;
}
