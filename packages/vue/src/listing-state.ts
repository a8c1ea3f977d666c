import { effectScope, reactive, watch } from 'vue';

/** A getter of the state as a reactive object whose edits, such as those of `v-model="state.search"`, are set. */
export function editableState<State extends { page?: number | undefined }>(
  read: () => State,
  setState: (update: (current: State) => State) => void,
): () => State {
  let watched: State | undefined;
  return () => {
    const draft = reactive(read()) as State;
    if (draft !== watched) setOnEdit((watched = draft), setState);
    return draft;
  };
}

function setOnEdit<State extends { page?: number | undefined }>(
  draft: State,
  setState: (update: (current: State) => State) => void,
): void {
  // Detached, so that the watcher is collected with its draft.
  effectScope(true).run(() =>
    watch(
      () => ({ ...draft }),
      // The draft may be edited again after an edit has turned the page back.
      (now, before) => setState(({ page }) => (now.page === before.page ? { ...now, page } : now)),
      { deep: true, flush: 'sync' },
    ),
  );
}
