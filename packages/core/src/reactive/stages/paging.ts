import { countOr } from '../../base/count-or.ts';
import { keyOf } from '../../base/key.ts';
import type { PageActions, PaginatedValues, DebouncedValues } from '../types.ts';
import { sameShape } from './capture.ts';
import { prepare, sameQuery, type Query } from './resolve.ts';
import { keepRows, sameRows, type Scan } from './scan.ts';

export const DEFAULT_PAGE_SIZE = 10;

/** Go to a page, move by some pages, or change the page size. */
export interface PageCommand {
  type: 'page' | 'step' | 'size';
  value: number;
}

/** The options that paging reads. */
export interface PageOptions {
  pageSize?: number | undefined;
  initialPage?: number | undefined;
}

/** The state of paging. */
export interface Paging<T> {
  scan: Scan<T>;
  /** The current page or, while there are no rows, the page to show when they arrive. */
  wanted: number;
  /** The `pageSize` option as last seen: a change of it overrides `setPageSize`. */
  configuredSize: number;
  values: Omit<PaginatedValues<T>, keyof DebouncedValues<T>>;
}

/** A form control gives its number as text. */
const toCount = (value: number | undefined, fallback: number): number => countOr(Number(value), fallback);

function orderKeyOf(query: Query): string {
  return keyOf(prepare(query).settings.order, () => '');
}

/** Data built inline is a new array in each render, and still the same data. */
function sameData<T>(a: Scan<T>, b: Scan<T>): boolean {
  if (a.total !== b.total) return false;
  return Array.isArray(a.data) && Array.isArray(b.data) ? sameRows(a.data, b.data) : a.data === b.data;
}

/** A new expression or a new order goes back to page 1. New data and other options keep the page. */
function resetsPage<T>(before: Scan<T>, after: Scan<T>): boolean {
  const from = before.query;
  const to = after.query;
  if (sameQuery(from, to)) return false;
  if (!from || !to || !sameShape(from.expression, to.expression)) return true;
  if (!sameShape(from.options, to.options)) return orderKeyOf(from) !== orderKeyOf(to);
  // Only functions differ. They count as a new expression if they select other rows from the same data.
  return before.rows !== after.rows && sameData(before, after);
}

/** Works out the page from the last one, the commands since, and the newest scan. */
export function paginate<T>(
  previous: Paging<T> | undefined,
  scan: Scan<T>,
  options: PageOptions,
  commands: readonly PageCommand[],
): Paging<T> {
  const totalItems = scan.rows.length;
  const hasRows = totalItems > 0;
  const configuredSize = toCount(options.pageSize, DEFAULT_PAGE_SIZE);
  let pageSize = previous?.values.pageSize ?? configuredSize;
  let wanted = previous?.wanted ?? toCount(options.initialPage, 1);

  const moveTo = (page: number): void => {
    const lastPage = hasRows ? Math.ceil(totalItems / pageSize) : Infinity;
    wanted = Math.min(toCount(page, 1), lastPage);
  };
  const resize = (size: number): void => {
    const firstRow = (wanted - 1) * pageSize;
    pageSize = size;
    moveTo(Math.floor(firstRow / size) + 1);
  };

  // The reset comes before the commands, so that one event can restore both an expression and its page.
  const isReset = previous !== undefined && resetsPage(previous.scan, scan);
  moveTo(isReset ? 1 : wanted);
  if (previous && previous.configuredSize !== configuredSize) resize(configuredSize);
  for (const { type, value } of commands) {
    if (type === 'size') resize(toCount(value, pageSize));
    else if (type === 'page' && !Number.isNaN(Number(value))) moveTo(value);
    else if (type === 'step' && hasRows) moveTo(wanted + value);
  }

  const totalPages = Math.max(1, Math.ceil(totalItems / pageSize));
  const currentPage = Math.min(wanted, totalPages);
  const page = scan.rows.slice((currentPage - 1) * pageSize, currentPage * pageSize);
  const values = {
    paginatedResults: keepRows(previous?.values.paginatedResults, page),
    currentPage,
    pageSize,
    totalPages,
    totalItems,
    hasNextPage: currentPage < totalPages,
    hasPreviousPage: currentPage > 1,
  };
  return { scan, wanted, configuredSize, values };
}

/** The functions that a paginated hook returns. */
export function pageActions(dispatch: (command: PageCommand) => void): PageActions {
  return {
    nextPage: () => dispatch({ type: 'step', value: 1 }),
    previousPage: () => dispatch({ type: 'step', value: -1 }),
    goToPage: (value) => dispatch({ type: 'page', value }),
    setPageSize: (value) => dispatch({ type: 'size', value }),
  };
}
