import type { SignalHost } from '@cribble/core/reactive';
import { effectScope, getCurrentInstance, onMounted, type EffectScope } from 'vue';
import { createHost } from './host.ts';

/** The host, with what only a listing needs. */
export function createListingHost(): SignalHost {
  const host = createHost();
  let latest: EffectScope | undefined;
  host.onCleanup(() => latest?.stop());
  return {
    ...host,
    // Before Vue 3.5, the rows would keep every computed that ever read them, and the column that it built.
    nested() {
      latest?.stop();
      const scope = (latest = effectScope(true));
      return (compute) => (scope.active ? scope.run(() => host.computed(compute))! : compute);
    },
    onMount: (run) => (getCurrentInstance()?.isMounted === false ? onMounted(run) : run()),
  };
}
