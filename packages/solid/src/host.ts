import type { SignalHost } from '@cribble/core/reactive';
import { createMemo, createSignal, onCleanup, untrack } from 'solid-js';
import { watch } from './versions.ts';

/** Solid's reactivity, as the core's models use it. */
export const host: SignalHost = {
  signal<V>(initial: V) {
    // Boxed, because Solid calls a function that it is given. Solid 2 needs leave for a write in a component's body.
    const [box, setBox] = createSignal({ value: initial }, { ownedWrite: true, equals: (a, b) => a.value === b.value });
    return [() => box().value, (value: V) => void setBox({ value })];
  },
  computed: (compute) => createMemo(() => compute()),
  watch,
  untrack,
  onCleanup,
};
