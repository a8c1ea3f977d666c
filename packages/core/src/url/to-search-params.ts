import type { DeclaredRow } from '../types/declared.ts';
import { isNullish, isObject, isString, type Fields } from '../base/values.ts';
import { stringifyExpression } from '../json/stringify-expression.ts';
import { readConfig } from '../listing/config.ts';
import { declaredField } from '../listing/field.ts';
import { boundsIn, selectedIn } from '../listing/state.ts';
import type {
  ConfigFor,
  FacetField,
  ListingConfig,
  ListingState,
  ListingStateInput,
  RangeField,
} from '../listing/types.ts';
import type { DecidedBy } from '../types/values.ts';
import { writeBounds } from './bounds.ts';
import { facetNames, rangeNames } from './params.ts';
import { emptyParams, type SearchParams } from './search-params.ts';
import { writeOrderBy } from './sort-keys.ts';
import { writeCount, writeFacetValue, writeSearch } from './values.ts';

/**
 * Writes a listing's state as the parameters of a link, which `fromSearchParams` reads back. What is empty, or not in
 * the config, is left out.
 *
 * @example `?${toSearchParams({ search: 'san', selected: { country: ['ES'] } }, config)}` // '?q=san&country=ES'
 */
export function toSearchParams<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Declared = unknown,
>(
  state: DecidedBy<T, ListingStateInput<DeclaredRow<T, Declared>, Facet, Range>>,
  config: ConfigFor<T, Facet, Range, Declared>,
): SearchParams;
/** Writes a listing's state as the parameters of a link. The row type is that of the config or the state. */
export function toSearchParams<T, Facet extends string, Range extends string>(
  state: ListingState<T, Facet, Range>,
  config: ListingConfig<T, Facet, Range>,
): SearchParams;
export function toSearchParams(state: unknown, config: unknown): SearchParams {
  const resolved = readConfig(config);
  const { search, where, orderBy, page, pageSize }: Fields = isObject(state) ? state : {};
  const params = emptyParams();
  const addUnlessEmpty = (name: string, text: string): void => {
    if (text !== '') params.append(name, text);
  };

  if (isString(search)) addUnlessEmpty('q', writeSearch(search));
  for (const { field } of resolved.facets) {
    const declared = declaredField(field, resolved);
    for (const value of selectedIn(state, field)) {
      addUnlessEmpty(facetNames(field)[0]!, writeFacetValue(value, declared));
    }
  }
  for (const field of resolved.ranges) {
    addUnlessEmpty(
      rangeNames(field, resolved)[0]!,
      writeBounds(boundsIn(state, field, declaredField(field, resolved))),
    );
  }
  if (!isNullish(where)) addUnlessEmpty('where', stringifyExpression(where));
  for (const text of writeOrderBy(orderBy)) params.append('sort', text);
  addUnlessEmpty('page', writeCount(page, Number.MAX_SAFE_INTEGER));
  addUnlessEmpty('pageSize', writeCount(pageSize, resolved.maxPageSize));
  return params;
}
