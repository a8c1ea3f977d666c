import { countOr } from '../../base/count-or.ts';
import { definedKeys, isArray, isPlainObject, type Fields } from '../../base/values.ts';
import { facetKey, toFacetValue } from '../../listing/facet-value.ts';
import { selectedIn } from '../../listing/state.ts';
import { captureState, fieldsOf, type State } from './inputs.ts';

function isEmpty(value: unknown): boolean {
  if (isArray(value) || isPlainObject(value)) return definedKeys(value).length === 0;
  return value === undefined || value === '';
}

/** A copy with one key set. An empty value removes the key, so that undoing a change gives the earlier state. */
export function withKey(holder: unknown, key: string, value: unknown): Fields {
  const copy = { ...fieldsOf(holder), [key]: value };
  if (isEmpty(value)) delete copy[key];
  return copy;
}

export function withPage(state: State, written: number): State {
  // A form control gives its number as text.
  const page = countOr(Number(written), 1);
  return withKey(state, 'page', page === 1 ? undefined : page);
}

export function withToggled(state: State, field: string, written: unknown): State {
  const value = toFacetValue(written);
  if (value === undefined) return state;
  const selected = selectedIn(state, field);
  const others = selected.filter((other) => facetKey(other) !== facetKey(value));
  const wasSelected = others.length < selected.length;
  const values = wasSelected ? others : [...selected, value];
  return withKey(state, 'selected', withKey(state.selected, field, values));
}

export function withRange(state: State, field: string, written: unknown): State {
  let bounds: Fields = {};
  for (const end of ['from', 'to']) {
    const bound = toFacetValue(fieldsOf(written)[end]);
    if (bound !== null) bounds = withKey(bounds, end, bound);
  }
  return withKey(state, 'ranges', withKey(state.ranges, field, bounds));
}

/** The next state, back on page 1 if it changes anything else and names no new page. */
export function withPageReset(current: State, next: State): State {
  if (next.page !== current.page) return next;
  const onFirstPage = withPage(next, 1);
  const isUnchanged = captureState(onFirstPage).key === captureState(withPage(current, 1)).key;
  return isUnchanged ? next : onFirstPage;
}
