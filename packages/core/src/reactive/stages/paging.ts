import { keyOf } from '../../base/key.ts';
import type { PageActions, PaginatedValues, DebouncedValues } from '../types.ts';
import { sameShape } from './capture.ts';
import { prepare, sameRequest, type Request } from './resolve.ts';
import { keepRows, sameRows, type Scan } from './scan.ts';

const DEFAULT_PAGE_SIZE = 10;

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

/** Where the reader is in the matches. */
export interface Paging<T> {
  scan: Scan<T>;
  /** The current page or, while there are no rows, the page to show when they arrive. */
  wanted: number;
  /** The `pageSize` option as last seen: a change of it overrides `setPageSize`. */
  configuredSize: number;
  values: Omit<PaginatedValues<T>, keyof DebouncedValues<T>>;
}

/** Page numbers and sizes come from inputs and links, so they are put right instead of refused. */
function countOr(value: number | undefined, fallback: number): number {
  return value !== undefined && value >= 1 ? Math.min(Math.floor(value), Number.MAX_SAFE_INTEGER) : fallback;
}

function orderOf(request: Request): string {
  return keyOf(prepare(request).settings.order, () => '');
}

/** Data built inline is a new array in each render, and still the same data. */
function sameData<T>(a: Scan<T>, b: Scan<T>): boolean {
  if (a.total !== b.total) return false;
  return Array.isArray(a.data) && Array.isArray(b.data) ? sameRows(a.data, b.data) : a.data === b.data;
}

function startsOver<T>(before: Scan<T>, after: Scan<T>): boolean {
  const [from, to] = [before.request, after.request];
  if (sameRequest(from, to)) return false;
  if (!from || !to || !sameShape(from.expression, to.expression)) return true;
  if (!sameShape(from.options, to.options)) {
    // Other options keep the page, unless they come with a new order.
    return orderOf(from) !== orderOf(to);
  }
  // Only functions differ, and the rows alone tell whether they mean something else.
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
  const configuredSize = countOr(options.pageSize, DEFAULT_PAGE_SIZE);
  let pageSize = previous?.values.pageSize ?? configuredSize;
  let wanted = previous?.wanted ?? countOr(options.initialPage, 1);

  const moveTo = (page: number): void => {
    wanted = Math.min(countOr(page, 1), totalItems ? Math.ceil(totalItems / pageSize) : Infinity);
  };
  const resize = (size: number): void => {
    const firstRow = (wanted - 1) * pageSize;
    pageSize = size;
    moveTo(Math.floor(firstRow / size) + 1);
  };

  // The reset comes before the commands, so that one event can restore both an expression and its page.
  moveTo(previous && startsOver(previous.scan, scan) ? 1 : wanted);
  if (previous && previous.configuredSize !== configuredSize) resize(configuredSize);
  for (const { type, value } of commands) {
    if (type === 'size') resize(countOr(value, pageSize));
    else if (type === 'page' && !Number.isNaN(Number(value))) moveTo(value);
    else if (type === 'step' && totalItems) moveTo(wanted + value);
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
export function pageActions(send: (command: PageCommand) => void): PageActions {
  return {
    nextPage: () => send({ type: 'step', value: 1 }),
    previousPage: () => send({ type: 'step', value: -1 }),
    goToPage: (value) => send({ type: 'page', value }),
    setPageSize: (value) => send({ type: 'size', value }),
  };
}
