import { Injectable, type Signal } from '@angular/core';
import type { FilterError } from '@cribble/core';
import type { UseDebouncedFilterOptions } from '@cribble/core/reactive';
import { injectDebouncedFilter } from './inject-debounced-filter.ts';
import { FilterServiceBase } from './service-base.ts';

/** As `FilterService`, but a changed expression waits, for 300 milliseconds by default. New data shows at once. */
@Injectable()
export class DebouncedFilterService<T> extends FilterServiceBase<T, UseDebouncedFilterOptions<T>> {
  private readonly list = injectDebouncedFilter<T>(this.data, this.expression, this.options);

  readonly filtered: Signal<T[]> = this.list.filtered;
  readonly isFiltering: Signal<boolean> = this.list.isFiltering;
  readonly error: Signal<FilterError | null> = this.list.error;
  /** Whether a changed expression is waiting for the delay to pass. */
  readonly isPending: Signal<boolean> = this.list.isPending;

  /** Sets the delay. 0 applies each expression at once. */
  setDebounce(milliseconds: number): void {
    this.pinned.set({ delay: milliseconds });
  }

  /** Applies the waiting expression now. */
  flush(): void {
    this.list.flush();
  }

  /** Drops the waiting expression and keeps the one in force. */
  cancel(): void {
    this.list.cancel();
  }
}
