import { computed, DestroyRef, effect, inject, Injector, PLATFORM_ID, signal, untracked } from '@angular/core';
import type { SignalHost } from '@cribble/core/reactive';

/** Angular's signals as the core needs them, owned by the current injection context. */
export function injectHost(): SignalHost {
  const injector = inject(Injector);
  const destroyRef = inject(DestroyRef);
  const onServer = inject(PLATFORM_ID, { optional: true }) === 'server';
  return {
    signal(initial) {
      const state = signal(initial);
      return [state, (value) => state.set(value)];
    },
    computed,
    untrack: untracked,
    watch(read, react) {
      if (onServer) return;
      // An effect first runs once the component's inputs are set, so `read` may depend on a required one.
      effect(
        () => {
          const value = read();
          untracked(() => react(value));
        },
        { injector },
      );
    },
    onCleanup: (cleanup) => destroyRef.onDestroy(cleanup),
  };
}
