import { copyOf, type Captured } from '../stages/capture.ts';
import { stateIn } from './inputs.ts';
import { asError, replyWith, type Remote, type Reply } from './remote.ts';
import type { ListingSource } from './types.ts';

// Every runtime has this, but the core is compiled without the types of any.
declare const AbortController: new () => { signal: { aborted: boolean }; abort: () => void };

/** The one request of a listing. */
export interface Requester {
  /** Runs the pending request and aborts any other. Asking again for the same one does not restart it. */
  follow: (remote: Remote, state: Captured) => void;
  stop: () => void;
}

/** Creates a requester. `source` is read as a request starts, so the newest one is called. */
export function createRequester(source: () => unknown, send: (reply: Reply) => void): Requester {
  let running: { request: number; abort?: () => void } | undefined;

  function stop(): void {
    const stopped = running;
    running = undefined;
    stopped?.abort?.();
  }

  async function run(request: number, state: Captured): Promise<void> {
    const own: typeof running = (running = { request });
    // Several changes in one event, or the two mounts of StrictMode, make one request.
    await Promise.resolve();
    if (running !== own) return;
    const controller = new AbortController();
    own.abort = () => controller.abort();
    let reply: Reply;
    try {
      const ask = source() as ListingSource;
      reply = replyWith(request, await ask(copyOf(stateIn(state)), { signal: controller.signal as never }));
    } catch (thrown) {
      reply = { request, error: asError(thrown) };
    }
    delete own.abort;
    if (running === own) send(reply);
  }

  return {
    stop,
    follow({ request, isPending }, state) {
      if (running?.request === request) return;
      stop();
      if (isPending) void run(request, state);
    },
  };
}
