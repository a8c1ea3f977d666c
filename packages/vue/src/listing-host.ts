import type { SignalHost } from '@cribble/core/reactive';
import {
  effectScope,
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue';
import { createHost } from './host.ts';

function isDeactivated(instance: ComponentInternalInstance | null): boolean {
  return instance !== null && (instance.isDeactivated || isDeactivated(instance.parent));
}

/** The host, with what only a listing needs. */
export function createListingHost(): SignalHost {
  const host = createHost();
  let nestedScope: EffectScope | undefined;
  host.onCleanup(() => nestedScope?.stop());
  return {
    ...host,
    // Before Vue 3.5, rows keep every computed that ever read them alive, with its column, unless it is stopped.
    nested() {
      nestedScope?.stop();
      const scope = effectScope(true);
      nestedScope = scope;
      return (compute) => {
        // A scope that has been stopped runs nothing.
        if (!scope.active) return compute;
        return scope.run(() => host.computed(compute))!;
      };
    },
    onMount(run) {
      const instance = getCurrentInstance();
      if (instance && !instance.isMounted) onMounted(run);
      else run();
    },
    onVisibilityChange(listener) {
      const instance = getCurrentInstance();
      if (!instance) return;
      // A component may first appear inside a page that `KeepAlive` has already put away.
      if (isDeactivated(instance)) listener(false);
      onActivated(() => listener(true));
      onDeactivated(() => listener(false));
    },
  };
}
