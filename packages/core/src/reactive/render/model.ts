import { unhandled, type CommandLog } from '../commands.ts';

/** The calls of a hook's functions that no committed render has acted on. Keep it in the component's state. */
export type RenderQueue = CommandLog<object>;

/** The setter of the state that holds the queue. */
export type UpdateQueue = (update: (queue: RenderQueue) => RenderQueue) => void;

/** The outcome of one render. Nothing is remembered until `commit` is called, so a render may be thrown away. */
export interface Draft<Result> {
  result: Result;
  /** Call in an effect, after every render. */
  commit: () => void;
}

/** The state of one hook, for frameworks that run a component again on each change (React, Preact). */
export interface RenderModel<Inputs extends unknown[], Result> {
  /** Call in render. Starts no timer and changes nothing that a later render could show. */
  read: (queue: RenderQueue, ...inputs: Inputs) => Draft<Result>;
  /** Call on unmount. A later commit resumes the model. */
  stop?: () => void;
}

/** One stage's share of the queue. */
export interface Inbox<Command> {
  send: (command: Command) => void;
  /** The commands that are new to this render. Its commit marks them as handled. */
  read: (queue: RenderQueue) => Draft<Command[]>;
}

interface Letter<Command> {
  to: Inbox<Command>;
  command: Command;
}

/** Lets a stage send itself commands through the component's state, where they follow React's priorities. */
export function createInbox<Command>(update: UpdateQueue): Inbox<Command> {
  let handled: RenderQueue = [];
  const inbox: Inbox<Command> = {
    send(command) {
      const done = handled;
      const letter: Letter<Command> = { to: inbox, command };
      update((queue) => [...unhandled(queue, done), letter]);
    },
    read(queue) {
      const own = (queue as CommandLog<Letter<Command>>).filter((letter) => letter.to === inbox);
      return {
        result: unhandled<object>(own, handled).map((letter) => (letter as Letter<Command>).command),
        commit() {
          handled = own;
        },
      };
    },
  };
  return inbox;
}

/** One commit for the drafts of several stages. */
export function commitAll(...drafts: Pick<Draft<unknown>, 'commit'>[]): () => void {
  return () => drafts.forEach((draft) => draft.commit());
}
