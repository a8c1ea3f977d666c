import { Inject, isDevMode, Optional, Pipe, type PipeTransform, type Signal } from '@angular/core';
import type { DeclaredRow, Expression, ExpressionFor, FilterOptions, OptionsFor } from '@cribble/core';
import { createFilterModel, mergeOptions, type FilterData, type FilterDefaults } from '@cribble/core/reactive';
import { FILTER_DEFAULTS } from './defaults.ts';

/**
 * Filters and sorts rows in a template. It is pure: it runs when an argument is replaced, not when one is edited.
 * After a bad expression the last good one stays in force.
 *
 * @example
 * users() | filterPipe: { name: { $contains: text() } } : { orderBy: 'name' }
 */
@Pipe({ name: 'filterPipe', standalone: true, pure: true })
export class FilterPipe implements PipeTransform {
  private readonly model = createFilterModel<unknown>();

  // Not `inject`, so that a unit test can write `new FilterPipe()`.
  constructor(@Optional() @Inject(FILTER_DEFAULTS) private readonly defaults?: Signal<FilterDefaults> | null) {}

  transform<T, Fields = unknown>(
    data: FilterData<T>,
    expression: ExpressionFor<DeclaredRow<T, Fields>>,
    options?: OptionsFor<FilterOptions<DeclaredRow<T, Fields>>, Fields>,
  ): T[] {
    const merged = mergeOptions(this.defaults?.(), options as FilterOptions);
    const { result, commit } = this.model.read([], data, expression as Expression, merged);
    commit();
    // A pipe has no `error` to show, and a throw would stop the rest of the view from updating.
    if (result.error && isDevMode()) console.warn('filterPipe:', result.error);
    return result.filtered as T[];
  }
}
