import { attempt } from '../../base/attempt.ts';
import { keyOf } from '../../base/key.ts';
import { readSettings } from '../../expression/settings.ts';
import { distinctFacetValues, facetKey, toFacetValue } from '../../listing/facet-value.ts';
import { declaredField, selectionReader } from '../../listing/field.ts';
import { selectedIn } from '../../listing/state.ts';
import { twinOf } from '../../listing/twin-value.ts';
import type { FacetValue, ListingResult } from '../../listing/types.ts';
import { withKey } from './edits.ts';
import { fieldsOf, type State } from './inputs.ts';

/** What a hook returns as `selected`: a list for each facet, also where the state has none. */
export type Selection = Record<string, FacetValue[]>;

/** The facets that a listing shows, and its config. */
export interface ShownFacets {
  facets: ListingResult['facets'];
  config: unknown;
}

/** Makes the function that gives a value as the facet's entries have it. An input or a link may spell it otherwise. */
function entryValueReader({ facets, config }: ShownFacets, field: string): (value: FacetValue) => FacetValue {
  const { fields, timeZone } = fieldsOf(config);
  // A bad config is reported by the query.
  const settings = attempt(() => readSettings({ fields, timeZone }));
  const declared = settings && declaredField(field, settings);
  const convert = declared && selectionReader(field, declared, settings);
  const entries = Object.hasOwn(facets, field) ? facets[field]! : [];
  let listed: Map<unknown, FacetValue> | undefined;
  return (value) => {
    const converted = convert?.(value);
    if (converted !== undefined) return converted;
    listed ??= new Map(entries.map((entry) => [facetKey(entry.value), entry.value]));
    return listed.get(facetKey(value)) ?? listed.get(twinOf(value)) ?? value;
  };
}

export function selectionIn(state: unknown, shown: ShownFacets): Selection {
  const valuesOf = (field: string) => distinctFacetValues(selectedIn(state, field).map(entryValueReader(shown, field)));
  return Object.fromEntries(Object.keys(shown.facets).map((field) => [field, valuesOf(field)]));
}

export function withToggled(state: State, field: string, written: unknown, shown: ShownFacets): State {
  const value = toFacetValue(written);
  if (value === undefined) return state;
  const toEntryValue = entryValueReader(shown, field);
  const toggled = toEntryValue(value);
  const selected = selectedIn(state, field);
  const others = selected.filter((other) => facetKey(toEntryValue(other)) !== facetKey(toggled));
  const wasSelected = others.length < selected.length;
  const values = wasSelected ? others : [...selected, toggled];
  return withKey(state, 'selected', withKey(state.selected, field, values));
}

/** The state with each list that differs between two selections. The other facets stay as they are. */
export function withSelection(state: State, before: unknown, after: unknown): State {
  let next = state;
  for (const field of Object.keys({ ...fieldsOf(before), ...fieldsOf(after) })) {
    const values = selectedIn({ selected: after }, field);
    const hasChanged = keyOf(values) !== keyOf(selectedIn({ selected: before }, field));
    if (hasChanged) next = withKey(next, 'selected', withKey(next.selected, field, values));
  }
  return next;
}
