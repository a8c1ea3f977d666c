import { computed, isSignal, type Signal } from '@angular/core';
import type { ExpressionFor } from '@cribble/core';
import type { Getters } from '@cribble/core/reactive';

/** An argument that may change. Only a signal is unwrapped: any other function is a value, such as a predicate. */
export type MaybeSignal<V> = V | Signal<V>;

/** A signal is a function, and would pass for a predicate whatever it holds. */
type NotSignal = { [Brand in keyof Signal<unknown>]?: never };

/** An expression for rows of type `T`, or a signal that holds one. */
export type ExpressionInput<T> = (ExpressionFor<T> & NotSignal) | null | undefined | Signal<ExpressionFor<T>>;

/** Each value as a read-only signal. */
export type Signals<Values> = { readonly [Name in keyof Values]: Signal<Values[Name]> };

export function unwrap<V>(input: MaybeSignal<V>): V {
  return isSignal(input) ? (input() as V) : input;
}

export function toSignals<Values>(getters: Getters<Values>): Signals<Values> {
  const entries = Object.entries<() => unknown>(getters).map(([name, read]) => [name, computed(read)]);
  return Object.fromEntries(entries) as Signals<Values>;
}
