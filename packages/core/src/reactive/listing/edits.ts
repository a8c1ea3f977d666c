import { countOr } from '../../base/count-or.ts';
import { definedKeys, isArray, isNullish, isPlainObject, type Fields } from '../../base/values.ts';
import { isClearedSortKey } from '../../expression/sort-keys.ts';
import { toFacetValue } from '../../listing/facet-value.ts';
import { captureState, fieldsOf, type State } from './inputs.ts';

function isEmpty(value: unknown): boolean {
  if (isArray(value) || isPlainObject(value)) return definedKeys(value).length === 0;
  return isNullish(value) || value === '';
}

/** A copy with one key set. An empty value removes the key, so that undoing a change gives the earlier state. */
export function withKey(holder: unknown, key: string, value: unknown): Fields {
  const copy = { ...fieldsOf(holder), [key]: value };
  if (isEmpty(value)) delete copy[key];
  return copy;
}

export function withPage(state: State, written: unknown): State {
  const page = countOr(written, 1);
  return withKey(state, 'page', page === 1 ? undefined : page);
}

/** A table clears a sort key by its direction, and such a key is left out. */
export function withOrder(state: State, written: unknown): State {
  const keys = [written].flat().filter((key) => !isClearedSortKey(key));
  return withKey(state, 'orderBy', isArray(written) ? keys : keys[0]);
}

export function withRange(state: State, field: string, written: unknown): State {
  let bounds: Fields = {};
  for (const end of ['from', 'to']) bounds = withKey(bounds, end, toFacetValue(fieldsOf(written)[end]));
  return withKey(state, 'ranges', withKey(state.ranges, field, bounds));
}

/** The next state, back on page 1 if it changes anything else and names no new page. */
export function withPageReset(current: State, next: State): State {
  if (countOr(next.page, 1) !== countOr(current.page, 1)) return next;
  const onFirstPage = withPage(next, 1);
  const isUnchanged = captureState(onFirstPage).key === captureState(withPage(current, 1)).key;
  return isUnchanged ? next : onFirstPage;
}
