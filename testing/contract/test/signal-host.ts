import type { SignalHost } from '@cribble/core/reactive';
import { computed, effect, onScopeDispose, pauseTracking, reactive, resetTracking, shallowRef } from '@vue/reactivity';

const jobs = new Set<() => void>();

/** Runs the effects that are due, as a framework does after an event. */
export function flush() {
  for (const job of jobs) {
    jobs.delete(job);
    job();
  }
}

/** An effect that runs again at the next flush. */
export function batchedEffect(run: () => void) {
  const job = () => void (runner.effect.active && runner());
  const runner = effect(run, { scheduler: () => jobs.add(job), allowRecurse: true });
}

function untrack<V>(read: () => V): V {
  pauseTracking();
  try {
    return read();
  } finally {
    resetTracking();
  }
}

/** The signals of Vue 3.3 are the hardest case: deep proxies, and lazy computeds that notify their readers even of an equal value. */
export const host: SignalHost = {
  signal(initial) {
    const ref = shallowRef(initial);
    return [() => ref.value, (value) => (ref.value = value)];
  },
  computed(compute) {
    const ref = computed(compute);
    return () => ref.value;
  },
  distinct(compute) {
    const ref = shallowRef();
    effect(() => (ref.value = compute()));
    return () => ref.value;
  },
  watch: (read, react) =>
    batchedEffect(() => {
      const value = read();
      untrack(() => react(value));
    }),
  untrack,
  onCleanup: onScopeDispose,
  editable: (value) => (typeof value === 'object' && value ? (reactive(value) as typeof value) : value),
};
