import { copyOf, type Captured } from '../stages/capture.ts';
import { stateIn } from './inputs.ts';
import { createPendingTask, type StartTask } from './pending-task.ts';
import type { Remote } from './remote.ts';
import { asError, responseWith, type SourceResponse } from './response.ts';
import type { ListingSource, ListingSourceContext } from './types.ts';

interface Controller {
  signal: ListingSourceContext['signal'];
  abort: () => void;
}

// Every runtime has this, but the core is compiled without the types of any.
declare const AbortController: new () => Controller;

export interface RequesterDependencies {
  /** Read as a request starts, so that the newest source is called. */
  source: () => ListingSource | undefined;
  onResponse: (response: SourceResponse) => void;
  startTask?: StartTask | undefined;
}

/** Runs a listing's requests, one at a time. */
export interface Requester {
  /** Starts the pending request unless it has been started, and aborts any other. */
  sync: (remote: Remote, state: Captured) => void;
  stop: () => void;
}

interface SourceRequest {
  id: number;
  /** Set only while the source is at work, since a request that has ended must not be aborted. */
  controller?: Controller | undefined;
}

export function createRequester({ source, onResponse, startTask }: RequesterDependencies): Requester {
  let current: SourceRequest | undefined;
  const setPending = createPendingTask(startTask);

  function abort(): void {
    const stopped = current;
    current = undefined;
    stopped?.controller?.abort();
  }

  async function callSource(requestId: number, state: Captured, { signal }: Controller): Promise<SourceResponse> {
    try {
      const result = await source()?.(copyOf(stateIn(state)), { signal });
      return responseWith(requestId, result);
    } catch (thrown) {
      return { requestId, error: asError(thrown) };
    }
  }

  async function start(id: number, state: Captured): Promise<void> {
    const request: SourceRequest = { id };
    current = request;
    // Several changes in one event, or the two mounts of StrictMode, make one request.
    await Promise.resolve();
    if (current !== request) return;
    request.controller = new AbortController();
    const response = await callSource(id, state, request.controller);
    request.controller = undefined;
    if (current === request) onResponse(response);
    // The response may already have led to the next request.
    if (current === request) setPending(false);
  }

  return {
    stop() {
      abort();
      setPending(false);
    },
    sync({ requestId, isPending }, state) {
      if (current?.id === requestId) return;
      abort();
      setPending(isPending);
      if (isPending) void start(requestId, state);
    },
  };
}
