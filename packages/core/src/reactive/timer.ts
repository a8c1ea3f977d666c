import type { ExpireCommand, Wait } from './stages/debounce.ts';

// Every runtime has these, but the core is compiled without the types of any.
declare function setTimeout(run: () => void, delay: number): unknown;
declare function clearTimeout(handle: unknown): void;

/** A longer delay overflows the timer, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** One timeout at a time. Each is identified by a token. */
export interface Timer<Token> {
  /** Starts the timeout for this token, unless it is already running with this delay. Without a token, stops it. */
  sync: (token: Token | undefined, delay: number) => void;
  stop: () => void;
}

export function createTimer<Token extends object>(onTimeout: (token: Token) => void): Timer<Token> {
  let running: { token: Token; delay: number; handle: unknown } | undefined;

  function stop(): void {
    if (running) clearTimeout(running.handle);
    running = undefined;
  }

  return {
    stop,
    sync(token, delay) {
      if (running && running.token === token && running.delay === delay) return;
      stop();
      if (!token) return;
      const handle = setTimeout(() => onTimeout(token), Math.min(delay, LONGEST_DELAY));
      running = { token, delay, handle };
    },
  };
}

/** Creates a timer that reports the end of a wait as a command. */
export function createDebounceTimer(dispatch: (command: ExpireCommand) => void): Timer<Wait> {
  return createTimer((wait: Wait) => dispatch({ type: 'expire', wait }));
}
