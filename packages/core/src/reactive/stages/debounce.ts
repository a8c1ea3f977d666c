import type { DebounceActions } from '../types.ts';
import { sameShape, type Captured } from './capture.ts';

/** The delay of the debounced hooks, unless the options name one. */
export const DEFAULT_DELAY = 300;

/** Identifies one run of the timer, so that a late timeout cannot end a newer wait. */
export interface Wait {
  /** Whether it began in the very render that ended the wait before it. */
  chained?: boolean;
}

/** The timer of this wait has run out. */
export interface ExpireCommand {
  type: 'expire';
  wait: Wait;
}

/** Something that ends a wait. */
export type DebounceCommand = { type: 'flush' } | { type: 'cancel' } | ExpireCommand;

/** The expression that is applied, the newest one, and the wait between them. */
export interface Debounce {
  applied: Captured;
  latest: Captured;
  wait?: Wait | undefined;
}

/**
 * Holds a changed expression back until its wait ends.
 *
 * A function written inline is new in every render, even in the one that ends a wait. So a new function alone starts no
 * wait in a render that has commands, or that the caller knows to be `causedByHook`.
 */
export function debounce(
  previous: Debounce | undefined,
  latest: Captured,
  delay: number,
  commands: readonly DebounceCommand[],
  causedByHook = false,
): Debounce {
  const appliedAtOnce = { applied: latest, latest };
  const hasDelay = delay > 0;
  if (!previous || !hasDelay) return appliedAtOnce;

  const hasChanged = latest !== previous.latest;
  let { applied, wait } = previous;
  let expired: Wait | undefined;
  for (const command of commands) {
    if (command.type === 'flush') {
      // A cancelled expression is not flushed. One that was set in this very batch is, though it has no wait yet.
      if (wait || hasChanged) return appliedAtOnce;
    } else if (command.type === 'cancel') {
      wait = undefined;
    } else if (command.wait === wait) {
      applied = previous.latest;
      expired = wait;
      wait = undefined;
    }
  }
  if (!hasChanged) return { applied, latest, wait };

  const isUndone = latest.key === applied.key;
  if (isUndone) return { applied, latest };

  const onlyRenewsFunctions = (causedByHook || commands.length > 0) && sameShape(latest, previous.latest);
  if (onlyRenewsFunctions) {
    const wasApplied = applied.key === previous.latest.key;
    return wasApplied ? appliedAtOnce : { applied, latest, wait };
  }

  // An expression that changed as each of two waits ended differs in every render, as one with `new Date()` does. It
  // would wait for ever.
  if (expired?.chained) return appliedAtOnce;
  return { applied, latest, wait: { chained: expired !== undefined } };
}

/** The functions that a debounced hook returns. */
export function debounceActions(dispatch: (command: DebounceCommand) => void): DebounceActions {
  return { flush: () => dispatch({ type: 'flush' }), cancel: () => dispatch({ type: 'cancel' }) };
}
