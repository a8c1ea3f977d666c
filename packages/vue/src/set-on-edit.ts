import { effectScope, reactive, watch } from 'vue';

/** A getter of the value as a reactive object. An edit of it, as by `v-model="state.search"`, calls `set`. */
export function setOnEdit<V extends object>(get: () => V, set: (value: V) => void): () => V {
  let watched: V | undefined;
  return () => {
    const value = get();
    const draft = reactive(value) as V;
    if (value !== watched) {
      watched = value;
      // Detached, so that the watcher is collected with its draft.
      effectScope(true).run(() => watch(draft, () => set(value), { flush: 'sync' }));
    }
    return draft;
  };
}
