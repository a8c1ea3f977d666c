// Solid 1 under the names of Solid 2.
import {
  batch,
  createComponent,
  createRenderEffect,
  createResource,
  createRoot,
  createSignal,
  startTransition,
  Suspense,
} from 'solid-js';
import { createStore as createPathStore, produce } from 'solid-js/store';

export { renderToString } from 'solid-js/web';

export function createStore<S extends object>(initial: S): [S, (edit: (draft: S) => void) => void] {
  const [store, setStore] = createPathStore(initial);
  return [store, (edit) => setStore(produce(edit))];
}

/** Runs `work`, and then everything that follows from it. */
export function flush(work = () => {}): void {
  batch(work);
}

/** Runs `work` in a transition that waits for `loading`. */
export function startHeldTransition(work: () => void, loading: Promise<void>): void {
  const [isLoading, setLoading] = createSignal(false);
  createRoot(() =>
    createComponent(Suspense, {
      get children() {
        const [loaded] = createResource(isLoading, () => loading);
        createRenderEffect(() => loaded());
        return null;
      },
    }),
  );
  void startTransition(() => {
    work();
    setLoading(true);
  });
}
