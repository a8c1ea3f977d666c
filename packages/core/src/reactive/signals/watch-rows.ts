import type { Watch } from '../../indexing/structure.ts';
import { stage, type SignalHost } from './host.ts';

/**
 * Reads rows inside a computed, which runs a second time only if one of them was edited in place. So an edit rebuilds
 * only the columns and orders that it is in.
 */
function watchInComputeds(host: SignalHost): Watch {
  const computed = host.nested?.() ?? host.computed;
  // Vue 3.5 runs a computed that has read nothing again after any change at all.
  const [constant] = host.signal(false);
  return (read) => {
    let pending: (() => void) | undefined = read;
    let failure: { thrown: unknown } | undefined;
    const isStale = computed(() => {
      const run = pending;
      pending = undefined;
      if (!run) return true;
      try {
        run();
      } catch (thrown) {
        // It is thrown to the reader below, or Solid would hand it to an error boundary.
        failure = { thrown };
      }
      return constant();
    });
    isStale();
    if (failure) throw failure.thrown;
    return isStale;
  };
}

/** The current `Watch`, whose computeds end with the datasets that share them, when `readLineage` gives another value. */
export function watchForLineage(host: SignalHost, readLineage: () => unknown): () => Watch {
  // Not `host.distinct`, which may lag behind the dataset: its first computeds would end with the lineage before it.
  const currentLineage = host.computed(readLineage);
  const current = stage<{ lineage: unknown; watch: Watch }>(host, (previous) => {
    const lineage = currentLineage();
    return previous && previous.lineage === lineage ? previous : { lineage, watch: watchInComputeds(host) };
  });
  return () => current().watch;
}
