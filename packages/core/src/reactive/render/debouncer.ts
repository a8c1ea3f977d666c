import { capture, sameShape } from '../stages/capture.ts';
import { debounce, type Debounce, type DebounceCommand } from '../stages/debounce.ts';
import { createDebounceTimer } from '../timer.ts';
import type { Draft, RenderQueue, UpdateQueue } from './model.ts';
import { createCommandQueue } from './queue.ts';

/**
 * The commands, of any hook, that end a wait and whose render is not yet committed. Such a render renews the inline
 * functions of every hook in the component, and two hooks would otherwise keep each other waiting for ever.
 */
const uncommittedCommands = /* @__PURE__ */ new Set<DebounceCommand>();

/** The debounce stage with its timer. */
export interface Debouncer {
  read: (queue: RenderQueue, expression: unknown, delay: number) => Draft<Debounce>;
  dispatch: (command: DebounceCommand) => void;
  stop: () => void;
}

/** Whether a wait has ended in a render that renewed nothing but the expression's inline functions. */
function endedWithNewFunctions(previous: Debounce | undefined, next: Debounce): boolean {
  if (!previous?.wait || next.wait) return false;
  return next.latest !== previous.latest && sameShape(next.latest, previous.latest);
}

/** Creates a debouncer whose timer runs only between a commit and `stop`. */
export function createDebouncer(update: UpdateQueue): Debouncer {
  const commandQueue = createCommandQueue<DebounceCommand>(update);
  const timer = createDebounceTimer(dispatch);
  let last: Debounce | undefined;
  let isMounted = false;
  let lastCommand: DebounceCommand | undefined;
  let lastNoOp: DebounceCommand | undefined;

  function releaseLastCommand(): void {
    if (lastCommand) uncommittedCommands.delete(lastCommand);
  }

  function dispatch(command: DebounceCommand): void {
    releaseLastCommand();
    lastCommand = command;
    if (isMounted) uncommittedCommands.add(command);
    commandQueue.dispatch(command);
  }

  /**
   * An app's effect may set state when a wait ends. That render renews an inline function once more, and the wait would
   * start over for ever. A command that does nothing joins the render, and so marks it as caused by the hook.
   */
  function dispatchNoOp(): void {
    lastNoOp = { type: 'expire', wait: {} };
    dispatch(lastNoOp);
  }

  return {
    dispatch,
    stop() {
      isMounted = false;
      timer.stop();
      releaseLastCommand();
    },
    read(queue, expression, delay) {
      const commands = commandQueue.read(queue);
      const latest = capture(last?.latest, () => expression);
      const next = debounce(last, latest, delay, commands.result, uncommittedCommands.size > 0);
      const hasRealCommand = commands.result.some((command) => command !== lastNoOp);
      const needsNoOp = hasRealCommand && endedWithNewFunctions(last, next);
      return {
        result: next,
        commit() {
          // StrictMode and Activity commit one render twice.
          const isRepeat = last === next;
          last = next;
          isMounted = true;
          commands.commit();
          timer.sync(next.wait, delay);
          if (lastCommand && commands.result.includes(lastCommand)) releaseLastCommand();
          if (needsNoOp && !isRepeat) dispatchNoOp();
        },
      };
    },
  };
}
