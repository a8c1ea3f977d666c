import { unhandled, type CommandLog } from '../commands.ts';

/** What the hooks need from a framework that tracks reads (Vue, Svelte, Solid, Angular). */
export interface SignalHost {
  /** A value that is tracked by identity only. The setter may be called from anywhere. */
  signal: <V>(initial: V) => [get: () => V, set: (value: V) => void];
  /** A cached value that runs again only after something that it read has changed. */
  computed: <V>(compute: () => V) => () => V;
  /** A computed that wakes its readers only for a new value. Needed only where `computed` wakes them regardless. */
  distinct?: <V>(compute: () => V) => () => V;
  /**
   * Called in a computed, gives a `computed` whose values live until that one runs again, wherever they are created.
   * Needed only where a computed disposes of those created while it ran (Solid).
   */
  nested?: () => <V>(compute: () => V) => () => V;
  /** Runs once the page is hydrated, at once outside a component, never on the server. Needed if `watch` is earlier. */
  onMount?: (run: () => void) => void;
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
  let previous: V | undefined;
  return host.computed(() => (previous = step(previous)));
}

/** A stage that also acts on commands, each exactly once. */
export function commandStage<V, Command>(
  host: SignalHost,
  step: (previous: V | undefined, commands: Command[]) => V,
): [read: () => V, send: (command: Command) => void] {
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
  const catchUp = (): void => {
    try {
      read();
    } catch {
      // Whoever reads the stage gets this too. Solid 2 throws while data loads, and the command must wait for it.
    }
  };
  const send = (command: Command): void =>
    host.untrack(() => {
      // A computed is lazy. Reading it on both sides keeps the command in order with the changes around it.
      catchUp();
      setLog((log = [...unhandled(log, handled), command]));
      catchUp();
    });
  return [read, send];
}
