import { capture, sameShape } from '../stages/capture.ts';
import { debounce, type Debounce, type DebounceCommand } from '../stages/debounce.ts';
import { createTimer } from '../timer.ts';
import { createInbox, type Draft, type RenderQueue, type UpdateQueue } from './model.ts';

/**
 * The commands, of any hook, that end a wait and whose render is not yet committed. Such a render renews the inline
 * functions of every hook in the component, and two hooks would otherwise keep each other waiting for ever.
 */
const inFlight = /* @__PURE__ */ new Set<DebounceCommand>();

/** The debounce stage with its timer. */
export interface Debouncer {
  read: (queue: RenderQueue, expression: unknown, delay: number) => Draft<Debounce>;
  send: (command: DebounceCommand) => void;
  stop: () => void;
}

/** Creates a debouncer whose timer runs only between a commit and `stop`. */
export function createDebouncer(update: UpdateQueue): Debouncer {
  const inbox = createInbox<DebounceCommand>(update);
  const timer = createTimer(send);
  let last: Debounce | undefined;
  let isMounted = false;
  let lastSent: DebounceCommand | undefined;
  let echo: DebounceCommand | undefined;

  function land(): void {
    if (lastSent) inFlight.delete(lastSent);
  }

  function send(command: DebounceCommand): void {
    land();
    lastSent = command;
    if (isMounted) inFlight.add(command);
    inbox.send(command);
  }

  return {
    send,
    stop() {
      isMounted = false;
      timer.stop();
      land();
    },
    read(queue, expression, delay) {
      const commands = inbox.read(queue);
      const latest = capture(last?.latest, () => expression);
      const next = debounce(last, latest, delay, commands.result, inFlight.size > 0);
      const endsWait = last?.wait && !next.wait && commands.result.some((command) => command !== echo);
      const isInline = endsWait && last && latest !== last.latest && sameShape(latest, last.latest);
      return {
        result: next,
        commit() {
          const isRepeat = last === next;
          last = next;
          isMounted = true;
          commands.commit();
          timer.follow(next.wait, delay);
          if (lastSent && commands.result.includes(lastSent)) land();
          // An effect that answers the end of the wait by setting state renews an inline function once more. A command
          // that does nothing joins that render and marks it as self-caused, or the wait would start over for ever.
          if (isInline && !isRepeat) send((echo = { type: 'expire', wait: {} }));
        },
      };
    },
  };
}
