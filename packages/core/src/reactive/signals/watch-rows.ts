import type { Watch } from '../../indexing/structure.ts';
import type { SignalHost } from './host.ts';

/**
 * Reads rows inside a computed, which runs a second time only if one of them was edited in place. So an edit rebuilds
 * only the columns and orders that it is in.
 */
export function watchInComputeds(host: SignalHost): Watch {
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
