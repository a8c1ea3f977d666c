import type { SignalHost } from '@cribble/core/reactive';
import {
  computed,
  effect,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onScopeDispose,
  ref,
  shallowRef,
  ssrContextKey,
  stop,
  version,
  watch,
} from 'vue';

/** The value as a `ref` would hold it: a deep proxy, unless it is a primitive, a function or marked raw. */
export function editable<V>(value: V): V {
  return ref(value).value as V;
}

function cached<V>(compute: () => V): () => V {
  const value = computed(compute);
  return () => value.value;
}

/** Before Vue 3.4 a computed notifies its readers even if its value is the same. A ref does not. */
function distinct<V>(compute: () => V): () => V {
  const value = shallowRef<V>();
  effect(() => {
    value.value = compute();
  });
  return () => value.value as V;
}

/** Vue exports no `untrack`, so an effect takes the subscriptions and is thrown away. */
function untrack<V>(read: () => V): V {
  let value: V | undefined;
  const run = (): void => {
    value = read();
  };
  // The empty scheduler keeps the effect from running again if `read` changes what it has read.
  stop(effect(run, { scheduler() {} }));
  return value as V;
}

/** Vue's reactivity as the core needs it, owned by the current component or effect scope if there is one. */
export function createHost(): SignalHost {
  const onServer = hasInjectionContext() && Boolean(inject(ssrContextKey, undefined));
  return {
    signal<V>(initial: V) {
      const value = shallowRef(initial);
      const set = (next: V): void => {
        value.value = next;
      };
      return [() => value.value, set];
    },
    computed: cached,
    distinct: version.startsWith('3.3.') && !onServer ? distinct : cached,
    watch(read, react) {
      if (!onServer) watch(read, (value) => react(value), { immediate: true });
    },
    untrack,
    onCleanup(cleanup) {
      if (getCurrentScope()) onScopeDispose(cleanup);
    },
    editable,
  };
}
