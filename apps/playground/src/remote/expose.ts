import type { Call, Methods, Reply } from './messages.ts';

/** The worker's side of `connect`. */
export function expose(methods: Methods): void {
  const reply = (message: Reply) => postMessage(message);
  addEventListener('message', async ({ data: { method, input } }: MessageEvent<Call>) => {
    try {
      reply({ output: await methods[method]!(input as never, (progress) => reply({ progress })) });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  });
}
