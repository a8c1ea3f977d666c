import { getAllContexts, onDestroy } from 'svelte';
import { effect, hasOwner } from './reactivity/index.ts';

/** The context of the component that is being set up, or `undefined` outside one. */
export function componentContext(): Map<unknown, unknown> | undefined {
  try {
    return getAllContexts();
  } catch {
    // Svelte throws outside a component, and has no function that tells whether it is in one.
    return undefined;
  }
}

/** Whether a component is being rendered on the server, where it has a context but runs in no effect. */
export function onServer(): boolean {
  return !hasOwner() && componentContext() !== undefined;
}

/** Runs `cleanup` when the current component, effect or `$effect.root` is destroyed. */
export function onCleanup(cleanup: () => void): void {
  if (hasOwner()) effect(() => cleanup);
  else if (onServer()) onDestroy(cleanup);
}
