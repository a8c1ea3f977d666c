import type { Call, Methods, Outcome, Reply, Report } from './messages.ts';

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: Report;
}

/** Calls a method in the worker. */
export type Remote<Offered extends Methods> = <Name extends keyof Offered & string>(
  method: Name,
  input: Parameters<Offered[Name]>[0],
  options?: CallOptions,
) => Promise<Awaited<ReturnType<Offered[Name]>>>;

/** The signal's own method of this name is newer than the oldest browsers. */
function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new DOMException('The call was aborted.', 'AbortError');
}

/**
 * A busy worker cannot hear of an abort. So calls wait their turn on this side, and one that is aborted meanwhile is
 * never sent.
 */
export function connect<Offered extends Methods>(worker: Worker): Remote<Offered> {
  let previous: Promise<unknown> = Promise.resolve();
  const stopped = new Promise<Outcome>((resolve) => {
    worker.onerror = () => resolve({ failure: 'The worker did not start, or has stopped. Reload the page.' });
  });

  async function send(call: Call, { signal, onProgress }: CallOptions) {
    throwIfAborted(signal);
    const answered = new Promise<Outcome>((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        'progress' in data ? onProgress?.(data.progress) : resolve(data);
      worker.postMessage(call);
    });
    const reply = await Promise.race([stopped, answered]);
    throwIfAborted(signal);
    if ('output' in reply) return reply.output as never;
    throw new Error(reply.failure);
  }

  return (method, input, options = {}) => {
    const output = previous.then(() => send({ method, input }, options));
    previous = output.catch(() => undefined);
    return output;
  };
}
