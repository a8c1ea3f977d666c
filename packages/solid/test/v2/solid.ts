// What the tests need under one name from either version of Solid.
import { createMemo, createRenderEffect, createRoot, createSignal, flush } from 'solid-js';

export { renderToString } from '@solidjs/web';
export { createStore, flush } from 'solid-js';

/** Runs `work` in a transition that waits for `loading`. */
export function startHeldTransition(work: () => void, loading: Promise<void>): void {
  const [isLoading, setLoading] = createSignal(false);
  createRoot(() => {
    const loaded = createMemo(() => (isLoading() ? loading : undefined));
    createRenderEffect(loaded, () => {});
  });
  flush();
  work();
  setLoading(true);
}
