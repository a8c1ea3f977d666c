// Svelte's public functions offer no `$derived`: `toStore` and `createSubscriber` learn of a change only at the next
// flush, and until then would hand out stale rows. So this file has runes, and is shipped for the app to compile.
import { untrack as svelteUntrack } from 'svelte';

/** Whether this file was compiled to runes that react. The compiler's output for the server drops every effect. */
export function canReact(): boolean {
  let hasRun = false;
  const destroy = $effect.root(() => {
    hasRun = true;
  });
  if (hasRun) destroy();
  return hasRun;
}

/** Runs `work` in an `$effect.root`, which tracks no read. An error reaches the caller, and no boundary. */
function inRoot<V>(work: () => V): V {
  let outcome!: { value: V } | { thrown: unknown };
  $effect.root(() => {
    try {
      outcome = { value: work() };
    } catch (thrown) {
      outcome = { thrown };
    }
  });
  if ('thrown' in outcome) throw outcome.thrown;
  return outcome.value;
}

/** `untrack`, also in plain Node, where `svelte` resolves to a server build whose `untrack` does nothing. */
export function untrack<V>(read: () => V): V {
  return svelteUntrack(() => ($effect.tracking() ? inRoot(read) : read()));
}

/** `$state.raw`, with a setter that may be called while a template or a `$derived` runs. */
export function rawState<V>(initial: V): [get: () => V, set: (value: V) => void] {
  let state = $state.raw(initial);
  const set = (value: V): void => {
    untrack(() => {
      state = value;
    });
  };
  return [() => state, set];
}

/** `$derived.by`. It has a root of its own, because Svelte freezes a derived whose owner is fading out or gone. */
export function derived<V>(compute: () => V): () => V {
  return inRoot(() => {
    const value = $derived.by(compute);
    return () => value;
  });
}

/** Whether a mounting component, an effect or an `$effect.root` is running. Never so on the server. */
export function hasOwner(): boolean {
  let hasRun = false;
  try {
    $effect.pre(() => {
      hasRun = true;
    });
  } catch {
    // Svelte refuses an effect without an owner, and has no function that tells whether there is one.
  }
  return hasRun;
}

/** An effect that runs at once. It ends with its owner, and without one it lives as long as what it reads. */
export function effect(run: () => void | (() => void)): void {
  const start = (): void => {
    $effect.pre(run);
  };
  if (hasOwner()) start();
  else $effect.root(start);
}

/** Whether a value is a `$state` object. `$state` wraps every plain object in a proxy, unless it already is one. */
export function isStateProxy(value: unknown): boolean {
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  const holder = $state({ value });
  return isPlain && Object.is(holder.value, value);
}
