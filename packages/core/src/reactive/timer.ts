import type { DebounceCommand, Wait } from './stages/debounce.ts';

// Every runtime has these, but the core is compiled without the types of any.
declare function setTimeout(run: () => void, delay: number): unknown;
declare function clearTimeout(handle: unknown): void;

/** A longer delay overflows the timer, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The one timer of a debounced hook. */
export interface Timer {
  /** Runs the timer for this wait. Asking again for the same wait and delay does not restart it. */
  follow: (wait: Wait | undefined, delay: number) => void;
  stop: () => void;
}

/** Creates a timer that reports the end of a wait as a command. */
export function createTimer(send: (command: DebounceCommand) => void): Timer {
  let running: { wait: Wait; delay: number; handle: unknown } | undefined;
  const stop = (): void => {
    if (running) clearTimeout(running.handle);
    running = undefined;
  };
  return {
    stop,
    follow(wait, delay) {
      if (running && running.wait === wait && running.delay === delay) return;
      stop();
      if (!wait) return;
      const handle = setTimeout(() => send({ type: 'expire', wait }), Math.min(delay, LONGEST_DELAY));
      running = { wait, delay, handle };
    },
  };
}
