import { isArray, isPlainObject, type Fields } from '../../base/values.ts';
import { facetKey, toFacetValue } from '../../listing/facet-value.ts';
import { selectedIn } from '../../listing/state.ts';
import { captureState, fieldsOf, type State } from './inputs.ts';

const isEmpty = (value: unknown): boolean =>
  value === undefined ||
  value === '' ||
  ((isArray(value) || isPlainObject(value)) && Object.values(value).every((part) => part === undefined));

/** A copy with one key set. An empty value removes the key, so that undoing a change gives the earlier state. */
export function withKey(holder: unknown, key: string, value: unknown): Fields {
  const copy = { ...fieldsOf(holder), [key]: value };
  if (isEmpty(value)) delete copy[key];
  return copy;
}

export const withPage = (state: State, page: number): State =>
  withKey(state, 'page', page >= 2 ? Math.min(Math.floor(page), Number.MAX_SAFE_INTEGER) : undefined);

export function withToggled(state: State, field: string, written: unknown): State {
  const value = toFacetValue(written);
  if (value === undefined) return state;
  const selected = selectedIn(state, field);
  const others = selected.filter((other) => facetKey(other) !== facetKey(value));
  const values = others.length < selected.length ? others : [...selected, value];
  return withKey(state, 'selected', withKey(state.selected, field, values));
}

export function withRange(state: State, field: string, written: unknown): State {
  const bounds = ['from', 'to'].reduce(
    (ends, end) => withKey(ends, end, toFacetValue(fieldsOf(written)[end]) ?? undefined),
    {},
  );
  return withKey(state, 'ranges', withKey(state.ranges, field, bounds));
}

/** The next state, on page 1 if it asks for something else and names no new page. */
export function rewound(current: State, next: State): State {
  const first = withPage(next, 1);
  const asksTheSame = captureState(first).key === captureState(withPage(current, 1)).key;
  return asksTheSame || next.page !== current.page ? next : first;
}
