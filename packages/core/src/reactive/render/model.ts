import type { CommandLog } from '../commands.ts';

/** The calls of a hook's functions that no committed render has acted on. Keep it in the component's state. */
export type RenderQueue = CommandLog<object>;

/** The setter of the state that holds the queue. */
export type UpdateQueue = (update: (queue: RenderQueue) => RenderQueue) => void;

/** The outcome of one render. Nothing is remembered until `commit` is called, so a render may be thrown away. */
export interface Draft<Result> {
  result: Result;
  /**
   * Call as this render reaches the screen, before any effect of a child runs. It sets no state. A framework that shows
   * every render need never call it.
   */
  show?: () => void;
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
