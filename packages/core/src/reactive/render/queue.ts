import { unhandled, type CommandLog } from '../commands.ts';
import type { Draft, RenderQueue, UpdateQueue } from './model.ts';

/** The commands of one stage. They travel in the component's state, so that they follow React's priorities. */
export interface CommandQueue<Command> {
  dispatch: (command: Command) => void;
  /** The commands that are new to this render. Its commit marks them as handled. */
  read: (queue: RenderQueue) => Draft<Command[]>;
}

/** The stages of a hook share one `RenderQueue`, so each entry names its owner. */
interface Entry<Command> {
  owner: symbol;
  command: Command;
}

export function createCommandQueue<Command>(update: UpdateQueue): CommandQueue<Command> {
  const owner = Symbol();
  let handled: CommandLog<Entry<Command>> = [];
  return {
    dispatch(command) {
      // React may call an updater later, and more than once, so it must not read a variable that changes.
      const handledSoFar = handled;
      const entry: Entry<Command> = { owner, command };
      update((queue) => [...unhandled(queue, handledSoFar), entry]);
    },
    read(queue) {
      const own = (queue as CommandLog<Entry<Command>>).filter((entry) => entry.owner === owner);
      return {
        result: unhandled(own, handled).map((entry) => entry.command),
        commit() {
          handled = own;
        },
      };
    },
  };
}
