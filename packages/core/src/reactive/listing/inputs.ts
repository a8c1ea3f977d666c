import { isRecord, type Fields } from '../../base/values.ts';
import type { ListingState } from '../../listing/types.ts';
import { capture, type Captured } from '../stages/capture.ts';
import { DEFAULT_DELAY } from '../stages/debounce.ts';
import type { UseListingConfig } from './types.ts';

/** A state and a config as the stages see them, without the row's type. */
export type State = ListingState;
export type Config = UseListingConfig;

const HOOK_KEYS = ['delay', 'initialState', 'state', 'onStateChange', 'initialResult', 'sourceKey', 'syncUrl', 'key'];

/** The part of a config that `createListing` would take. The other keys are not read, so they are not tracked. */
export function listingConfigOf(config: Config): Fields {
  const names = Object.keys(config).filter((name) => !HOOK_KEYS.includes(name));
  return Object.fromEntries(names.map((name) => [name, (config as Fields)[name]]));
}

export const delayOf = (config: Config): number => config.delay ?? DEFAULT_DELAY;

/** The value if it is an object, or else an empty one. A state from outside may hold anything. */
export const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

export const captureState = (state: unknown): Captured => capture(undefined, () => fieldsOf(state));

export const stateIn = (captured: Captured): State => fieldsOf(captured.value);
