import { keyOf } from '../../base/key.ts';
import { definedKeys } from '../../base/values.ts';
import { selectedIn } from '../../listing/state.ts';
import type { FacetValue } from '../../listing/types.ts';
import type { Captured } from '../stages/capture.ts';
import { withKey } from './edits.ts';
import { fieldsOf, type State } from './inputs.ts';
import type { Remote } from './remote.ts';

/** What a hook returns as `selected`: a list for each facet, also where the state has none. */
export type Selection = Record<string, FacetValue[]>;

/** The facets of a listing: those that its config names, and any more that its source has answered with. */
export function facetFields(listingConfig: Captured, remote: Remote): string[] {
  const configured = fieldsOf(fieldsOf(listingConfig.value).facets);
  return definedKeys({ ...configured, ...remote.result?.facets });
}

export function selectionIn(state: unknown, fields: readonly string[]): Selection {
  return Object.fromEntries(fields.map((field) => [field, selectedIn(state, field)]));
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
