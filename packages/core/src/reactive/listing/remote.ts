import { isNullish } from '../../base/values.ts';
import type { ListingResult } from '../../listing/types.ts';
import { responseWith, type SourceResponse } from './response.ts';

/** The state of a listing's requests to its source. */
export interface Remote {
  /** Equal for requests that ask the same. `undefined` while there is nothing to request. */
  key: string | undefined;
  /** The number of the newest request. A response to any other is dropped. */
  requestId: number;
  isPending: boolean;
  /** The last result that the source gave. */
  result: ListingResult | undefined;
  error: Error | null;
}

/** Takes in the responses, and calls for a new request if the key has changed. `initialResult` is read only at first. */
export function reduceRemote(
  previous: Remote | undefined,
  key: string | undefined,
  initialResult: () => unknown,
  responses: readonly SourceResponse[],
): Remote {
  if (!previous) return initialRemote(key, initialResult());
  const remote = responses.reduce(withResponse, previous);
  return key === remote.key ? remote : withNewRequest(remote, key);
}

function initialRemote(key: string | undefined, initialResult: unknown): Remote {
  const remote = withNewRequest(undefined, key);
  return isNullish(initialResult) ? remote : withResponse(remote, responseWith(remote.requestId, initialResult));
}

function withNewRequest(remote: Remote | undefined, key: string | undefined): Remote {
  const requestId = (remote?.requestId ?? 0) + 1;
  return { key, requestId, isPending: key !== undefined, result: remote?.result, error: null };
}

function withResponse(remote: Remote, { requestId, result, error }: SourceResponse): Remote {
  if (requestId !== remote.requestId) return remote;
  return { ...remote, isPending: false, result: result ?? remote.result, error: error ?? null };
}
