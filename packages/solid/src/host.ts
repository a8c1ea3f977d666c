import type { SignalHost } from '@cribble/core/reactive';
import { createMemo, createSignal, onCleanup, untrack } from 'solid-js';
import { watch } from './versions.ts';

/** Solid's reactivity, as the core's models use it. */
export const host: SignalHost = {
  signal<V>(initial: V) {
    // Boxed, because Solid would call a value that is a function.
    const [box, setBox] = createSignal(
      { value: initial },
      // Without `ownedWrite`, Solid 2 refuses a write in a component's body.
      { ownedWrite: true, equals: (a, b) => a.value === b.value },
    );
    const set = (value: V): void => {
      setBox({ value });
    };
    return [() => box().value, set];
  },
  computed: (compute) => createMemo(() => compute()),
  watch,
  untrack,
  onCleanup,
};
