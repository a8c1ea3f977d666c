import type { DebounceActions } from '../types.ts';
import { sameShape, type Captured } from './capture.ts';

/** The delay of the debounced hooks, unless the options name one. */
export const DEFAULT_DELAY = 300;

/** Stands for one run of the timer, so that an expiry that comes late cannot end a newer wait. */
export interface Wait {
  /** Whether it began in the very render that ended the wait before it. */
  chained?: boolean;
}

/** Something that ends a wait. */
export type DebounceCommand = { type: 'flush' | 'cancel' } | { type: 'expire'; wait: Wait };

/** The expression in force, the newest one, and the wait between them. */
export interface Debounce {
  applied: Captured;
  latest: Captured;
  wait?: Wait | undefined;
}

/**
 * Holds a changed expression back until its wait ends.
 *
 * A function written inline is new in every render, so also in the render that ends a wait. There, and in any other
 * render marked `selfCaused`, a new identity alone starts no wait.
 */
export function debounce(
  previous: Debounce | undefined,
  latest: Captured,
  delay: number,
  commands: readonly DebounceCommand[],
  selfCaused = false,
): Debounce {
  if (!previous || !(delay > 0)) return { applied: latest, latest };
  let { applied, wait } = previous;
  let expired: Wait | undefined;
  for (const command of commands) {
    if (command.type === 'flush') {
      // A cancelled expression is no longer waiting, but one set in this very batch is.
      if (wait || latest !== previous.latest) return { applied: latest, latest };
    } else if (command.type !== 'expire') {
      wait = undefined;
    } else if (command.wait === wait) {
      applied = previous.latest;
      expired = wait;
      wait = undefined;
    }
  }
  if (latest === previous.latest) return { applied, latest, wait };
  if (latest.key === applied.key) return { applied, latest };
  if ((selfCaused || commands.length > 0) && sameShape(latest, previous.latest)) {
    return applied.key === previous.latest.key ? { applied: latest, latest } : { applied, latest, wait };
  }
  // Twice in a row is no coincidence: the expression differs in every render, as one that holds `new Date()` does.
  return expired?.chained ? { applied: latest, latest } : { applied, latest, wait: { chained: !!expired } };
}

/** The functions that a debounced hook returns. */
export function debounceActions(send: (command: DebounceCommand) => void): DebounceActions {
  return { flush: () => send({ type: 'flush' }), cancel: () => send({ type: 'cancel' }) };
}
