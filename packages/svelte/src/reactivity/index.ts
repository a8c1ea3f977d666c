import * as plain from './plain.ts';
import * as runes from './runes.svelte.ts';

export { effect, hasOwner, isStateProxy } from './runes.svelte.ts';

let canReact: boolean | undefined;

/** Whether runes react and effects run. They do not in an app's build for the server. */
export function hasRunes(): boolean {
  canReact ??= runes.canReact();
  return canReact;
}

/** Reads without subscribing. */
export function untrack<V>(read: () => V): V {
  return hasRunes() ? runes.untrack(read) : plain.untrack(read);
}

/** A value that is tracked by identity. The setter may be called from anywhere. */
export function rawState<V>(initial: V): [get: () => V, set: (value: V) => void] {
  return hasRunes() ? runes.rawState(initial) : plain.rawState(initial);
}

/** A cached value that runs again only after something that it read has changed. */
export function derived<V>(compute: () => V): () => V {
  return hasRunes() ? runes.derived(compute) : plain.derived(compute);
}
