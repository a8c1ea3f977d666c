import { attempt } from '../../base/attempt.ts';
import { unhandled, type CommandLog } from '../commands.ts';

/** What the hooks need from a framework that tracks reads (Vue, Svelte, Solid, Angular). */
export interface SignalHost {
  /** A value that is tracked by identity only. The setter may be called from anywhere. */
  signal: <V>(initial: V) => [get: () => V, set: (value: V) => void];
  /** A cached value that runs again only after something that it read has changed. */
  computed: <V>(compute: () => V) => () => V;
  /** A computed that notifies its readers only of a new value. Needed only where `computed` notifies them always. */
  distinct?: <V>(compute: () => V) => () => V;
  /**
   * Called inside a computed, returns a `computed` whose values belong to that outer one, whatever is running as they
   * are created, and end when it runs again. Needed only where they would end sooner (Solid) or never (Vue before 3.5).
   */
  nested?: () => <V>(compute: () => V) => () => V;
  /** Runs once the page is hydrated, at once outside a component, never on the server. Needed if `watch` is earlier. */
  onMount?: (run: () => void) => void;
  /** Calls `listener` when the component is hidden but kept, and when it is shown again. Needed where that can be. */
  onVisibilityChange?: (listener: (isVisible: boolean) => void) => void;
  /** Called as a listing begins to wait for its source. Returns a function to call as that ends. For `whenStable`. */
  startTask?: () => () => void;
  /** Calls `react` with the value of `read`, now or soon, and after each change. Never on the server. */
  watch: <V>(read: () => V, react: (value: V) => void) => void;
  /** Reads without subscribing. */
  untrack: <V>(read: () => V) => V;
  /** Runs when the component, or whatever else owns the hook, is destroyed. */
  onCleanup: (cleanup: () => void) => void;
  /** Makes edits in place of a plain value tracked, as Vue's `reactive` does. Used for an expression that a hook holds. */
  editable?: <V>(value: V) => V;
}

/** Each value as a tracked getter, ready to be wrapped in a ref, a store or a signal. */
export type Getters<Values> = { [Name in keyof Values]: () => Values[Name] };

/** A hook's values as tracked getters, and its functions. */
export interface SignalModel<Values, Actions = Record<never, never>> {
  values: Getters<Values>;
  actions: Actions;
}

/** A computed that builds on its previous value. */
export function stage<V>(host: SignalHost, step: (previous: V | undefined) => V): () => V {
  let value: V | undefined;
  return host.computed(() => {
    value = step(value);
    return value;
  });
}

/** Makes a computed run after each change, even if nothing else reads it. */
export function keepCurrent(host: SignalHost, read: () => unknown): void {
  host.watch(read, () => {});
}

/** A stage that also acts on commands, each exactly once. */
export function commandStage<V, Command>(
  host: SignalHost,
  step: (previous: V | undefined, commands: Command[]) => V,
): [read: () => V, dispatch: (command: Command) => void] {
  // Kept beside the signal, because in Solid 2 a signal shows a write only after the next flush.
  let log: CommandLog<Command> = [];
  let handled = log;
  const [getLog, setLog] = host.signal(log);
  const read = stage<V>(host, (previous) => {
    const seen = getLog();
    const next = step(previous, unhandled(seen, handled));
    handled = seen;
    return next;
  });

  function dispatch(command: Command): void {
    // A computed is lazy. Reading it before and after keeps the command in order with the changes around it. A read may
    // throw, as in Solid 2 while data loads. The stage's readers get that error too, and the command stays in the log.
    attempt(read);
    log = [...unhandled(log, handled), command];
    setLog(log);
    attempt(read);
  }

  return [read, (command) => host.untrack(() => dispatch(command))];
}
