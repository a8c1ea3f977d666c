import { effectScope, reactive, watch } from 'vue';

/** A getter of the state as a reactive object. An edit of it, as by `v-model="state.search"`, calls `setState`. */
export function editableState<State extends { page?: number | undefined }>(
  read: () => State,
  setState: (update: (current: State) => State) => void,
): () => State {
  let watched: State | undefined;
  return () => {
    const draft = reactive(read()) as State;
    if (draft !== watched) {
      watched = draft;
      setOnEdit(draft, setState);
    }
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
      (edited, before) => {
        // An earlier edit may have reset the listing's page, while this draft still holds the old one.
        const isPageEdited = edited.page !== before.page;
        setState(({ page }) => (isPageEdited ? edited : { ...edited, page }));
      },
      { deep: true, flush: 'sync' },
    ),
  );
}
