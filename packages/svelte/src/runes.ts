// Runes for plain TypeScript. Svelte's public functions offer no `$derived`: `toStore` and `createSubscriber` learn of a
// change only at the next flush, and until then would hand out stale rows. So this file, and no other, calls what the
// compiler turns runes into. That runtime needs no DOM.
import * as runtime from 'svelte/internal/client';

/** `untrack`, also where `svelte` resolves to its server build. */
export function untrack<V>(read: () => V): V {
  return runtime.untrack(read);
}

/** `$state.raw`, with a setter that may be called while a template or a `$derived` runs. */
export function rawState<V>(initial: V): [get: () => V, set: (value: V) => void] {
  const signal = runtime.state(initial);
  const set = (value: V): void => {
    untrack(() => runtime.set(signal, value));
  };
  return [() => runtime.get(signal), set];
}

/** `$derived.by`. It has a root of its own, because Svelte freezes a derived whose owner is fading out or gone. */
export function derived<V>(compute: () => V): () => V {
  let read!: () => V;
  runtime.effect_root(() => {
    const signal = runtime.derived(compute);
    read = () => runtime.get(signal);
  });
  return read;
}

/** Whether a mounting component, an effect or an `$effect.root` is running. Never so on the server. */
export function hasOwner(): boolean {
  // Early releases of Svelte 5 do not export the running effect, but every derived records it.
  return runtime.derived(() => {}).parent !== null;
}

/** An effect that runs at once. It ends with its owner, and without one it lives as long as what it reads. */
export function effect(run: () => void | (() => void)): void {
  const start = (): void => {
    runtime.render_effect(run);
  };
  if (hasOwner()) start();
  else runtime.effect_root(start);
}
