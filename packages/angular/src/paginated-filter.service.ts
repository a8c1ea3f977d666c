import { Injectable, type Signal } from '@angular/core';
import type { FilterError } from '@cribble/core';
import type { UsePaginatedFilterOptions } from '@cribble/core/reactive';
import { injectPaginatedFilter } from './inject-paginated-filter.ts';
import { FilterServiceBase } from './service-base.ts';

/** As `FilterService`, with the matches split into pages. A changed expression or order goes back to page 1. */
@Injectable()
export class PaginatedFilterService<T> extends FilterServiceBase<T, UsePaginatedFilterOptions<T>> {
  private readonly list = injectPaginatedFilter<T>(this.data, this.expression, this.options);

  readonly filtered: Signal<T[]> = this.list.filtered;
  readonly isFiltering: Signal<boolean> = this.list.isFiltering;
  readonly error: Signal<FilterError | null> = this.list.error;
  /** Whether a changed expression is waiting, which takes a `delay` in the options. */
  readonly isPending: Signal<boolean> = this.list.isPending;
  /** The rows of the current page. */
  readonly paginatedResults: Signal<T[]> = this.list.paginatedResults;
  /** From 1 to `totalPages`. */
  readonly currentPage: Signal<number> = this.list.currentPage;
  readonly pageSize: Signal<number> = this.list.pageSize;
  /** At least 1, also without rows. */
  readonly totalPages: Signal<number> = this.list.totalPages;
  /** How many rows match, on all pages. */
  readonly totalItems: Signal<number> = this.list.totalItems;
  readonly hasNextPage: Signal<boolean> = this.list.hasNextPage;
  readonly hasPreviousPage: Signal<boolean> = this.list.hasPreviousPage;

  /** Goes to that page, or the nearest one that exists. */
  setPage(page: number): void {
    this.list.goToPage(page);
  }

  /** Changes the page size and keeps the first visible row on the page. A size below 1 is ignored. */
  setPageSize(size: number): void {
    // Held as an option, so that `reset` can take it back.
    if (size >= 1) this.pinned.set({ pageSize: size });
  }

  nextPage(): void {
    this.list.nextPage();
  }

  prevPage(): void {
    this.list.previousPage();
  }

  override reset(): void {
    super.reset();
    this.setPage(1);
  }
}
