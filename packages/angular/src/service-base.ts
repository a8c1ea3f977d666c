import { computed, signal, untracked, type Signal } from '@angular/core';
import type { Expression, FilterError, FilterOptions } from '@cribble/core';
import { mergeOptions, type FilterData, type FilterDefaults } from '@cribble/core/reactive';

/** Setting the same object again announces an edit in place. */
const alwaysChanged = { equal: (): boolean => false };

/** What the services share: the arguments of an `inject...` function, held as state behind setters. */
export abstract class FilterServiceBase<T, Options extends FilterOptions<T>> {
  /** Every matching row. The same array for as long as it holds the same rows. */
  abstract readonly filtered: Signal<T[]>;
  /** Whether `filtered` is shorter than the data. */
  abstract readonly isFiltering: Signal<boolean>;
  /** Why the current input was refused. The last good expression stays in force meanwhile. */
  abstract readonly error: Signal<FilterError | null>;

  private readonly givenOptions = signal<Options | undefined>(undefined, alwaysChanged);
  /** Options that have a setter of their own, and so outlast a `setOptions` that does not name them. */
  protected readonly pinned = signal<Pick<FilterDefaults, 'delay' | 'pageSize'>>({});
  protected readonly data = signal<FilterData<T>>(undefined, alwaysChanged);
  protected readonly expression = signal({} as Expression<T>, alwaysChanged);
  protected readonly options = computed(() => mergeOptions(this.givenOptions(), this.pinned()) as Options);

  /** Replaces the rows. After an edit in place, pass the same array again. */
  setData(data: FilterData<T>): void {
    this.data.set(data);
  }

  /** Replaces the expression. `null` matches every row. */
  setExpression(expression: Expression<T> | null): void {
    this.expression.set(expression ?? ({} as Expression<T>));
  }

  /** Replaces the options. */
  setOptions(options: Options): void {
    this.givenOptions.set(options);
    const given = { ...options } as Record<string, unknown>;
    this.pinned.update((pinned) => {
      const stillPinned = Object.entries(pinned).filter(([name]) => given[name] === undefined);
      return Object.fromEntries(stillPinned);
    });
  }

  /** Forgets the rows, the expression and the options. To clear only the filter, call `setExpression(null)`. */
  reset(): void {
    this.setData(undefined);
    this.setExpression(null);
    this.givenOptions.set(undefined);
    // One read without a delay ends any wait, so the old expression cannot apply to the next rows.
    this.pinned.set({ delay: 0 });
    untracked(this.filtered);
    this.pinned.set({});
  }
}
