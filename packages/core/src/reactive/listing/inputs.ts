import { isArray, isObject, type Fields } from '../../base/values.ts';
import type { ListingState } from '../../listing/types.ts';
import { capture, shapeOf, type Captured } from '../stages/capture.ts';
import type { UseListingConfig } from './types.ts';

/** A state and a config as the stages see them, without the row's type. */
export type State = ListingState;
export type Config = UseListingConfig;

const HOOK_KEYS = ['delay', 'initialState', 'state', 'onStateChange', 'initialResult', 'sourceKey', 'syncUrl'];

/** The part of a config that `createListing` would take. The other keys are not read, so they are not tracked. */
export function listingConfig(config: Config): Fields {
  const names = Object.keys(config).filter((name) => !HOOK_KEYS.includes(name));
  return Object.fromEntries(names.map((name) => [name, (config as Fields)[name]]));
}

/** Changes when a config chooses other rows or another order. */
export function selectionOf(config: Captured): string {
  const { where, orderBy, searchFields, fuzzy, pageSize } = (config.value ?? {}) as Config;
  return shapeOf([where, orderBy, searchFields, fuzzy, pageSize]);
}

/** The keys of an object. Anything else, as a state from outside may hold, has none. */
export const fieldsOf = (value: unknown): Fields => (isObject(value) && !isArray(value) ? value : {});

export const captureState = (state: unknown): Captured => capture(undefined, () => fieldsOf(state));

export const stateIn = (captured: Captured): State => fieldsOf(captured.value);
