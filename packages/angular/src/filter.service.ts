import { Injectable, type Signal } from '@angular/core';
import type { FilterError, FilterOptions } from '@cribble/core';
import { injectFilter } from './inject-filter.ts';
import { FilterServiceBase } from './service-base.ts';

/**
 * `injectFilter` as a service that is driven by setters. List it in the `providers` of the component that owns the list.
 *
 * @example
 * readonly users = inject(FilterService<User>);
 */
@Injectable()
export class FilterService<T> extends FilterServiceBase<T, FilterOptions<T>> {
  private readonly list = injectFilter<T>(this.data, this.expression, this.options);

  readonly filtered: Signal<T[]> = this.list.filtered;
  readonly isFiltering: Signal<boolean> = this.list.isFiltering;
  readonly error: Signal<FilterError | null> = this.list.error;
}
