// A listing's data is either rows, which are queried in memory, or a source, which is sent requests. Everything that
// depends on which of the two it is stands here, so that a driver runs the same steps for both.
import { isFunction } from '../../base/values.ts';
import type { ListingResult } from '../../listing/types.ts';
import { capture, shapeOf, type Captured } from '../stages/capture.ts';
import type { FilterData } from '../types.ts';
import { syncUrlError } from './address/sync-url.ts';
import { captureState, stateIn, type Config } from './inputs.ts';
import { keepParts, type ListingQuery, type Local } from './local.ts';
import type { HookState } from './reducer.ts';
import type { Remote } from './remote.ts';
import type { ListingSource } from './types.ts';

type MaybeSource = ListingSource | undefined;

export const sourceIn = (data: unknown): MaybeSource => (isFunction(data) ? (data as ListingSource) : undefined);

export const rowsIn = (data: unknown): FilterData<unknown> => (isFunction(data) ? null : (data as FilterData<unknown>));

/**
 * The query to run in memory. With a source it runs over no rows, to check the config and to give a placeholder
 * result. Most of the state is then left out, as only the source can judge it.
 */
export function localQuery(source: MaybeSource, listingConfig: Captured, applied: Captured): ListingQuery {
  if (!source) return { config: listingConfig, state: applied };
  const { selected, pageSize } = stateIn(applied);
  return { config: listingConfig, state: captureState({ selected, pageSize }) };
}

/**
 * Equal for requests that ask the same, or `undefined` if there is nothing to request. Functions are left out of it:
 * one written inline is new in every render, so each response would cause another request. A driver whose source keeps
 * its identity passes a `sourceId`.
 */
export function requestKey(source: MaybeSource, hook: HookState, config: Config, sourceId = ''): string | undefined {
  if (!source || hook.applied.error) return undefined;
  const sourceKey = capture(undefined, () => config.sourceKey);
  return shapeOf([sourceId, hook.applied.value, hook.refreshes, sourceKey.value]);
}

/** The result to show. `remote` is a getter, so that a listing over rows does not come to depend on it. */
export function resultOf(
  previous: ListingResult | undefined,
  source: MaybeSource,
  local: Local,
  remote: () => Remote,
): ListingResult {
  if (!source) return local.result;
  const placeholder = local.result;
  const result = remote().result ?? placeholder;
  // A source may leave out facets and ranges that the config names.
  return keepParts(previous, {
    ...result,
    facets: { ...placeholder.facets, ...result.facets },
    ranges: { ...placeholder.ranges, ...result.ranges },
  });
}

export function isPending(hook: HookState, remote: Remote): boolean {
  return hook.wait !== undefined || remote.isPending;
}

export function errorOf(hook: HookState, local: Local, remote: Remote, config: Config): Error | null {
  return local.error ?? hook.applied.error ?? remote.error ?? syncUrlError(config);
}
