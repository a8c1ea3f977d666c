import { computed, isSignal, type Signal } from '@angular/core';
import type { ExpressionFunction, ExpressionValue, GetterCheck, Getters } from '@cribble/core/reactive';

/** An argument that may change. Only a signal is unwrapped: any other function is a value, such as a predicate. */
export type MaybeSignal<V> = V | Signal<V>;

/** An expression, or a signal that holds one. `Given` is inferred, so that what the signal holds is checked too. */
export type ExpressionInput<T, Given = ExpressionFunction<T>> = (ExpressionValue<T> | Given) & FunctionCheck<T, Given>;

/** A getter would be taken for a predicate, and its object would match every row. */
type FunctionCheck<T, Given> =
  Given extends Signal<unknown>
    ? GetterCheck<T, Given>
    : Given extends () => object
      ? { 'wrap this function in computed()': Given }
      : unknown;

/** Each value as a read-only signal. */
export type Signals<Values> = { readonly [Name in keyof Values]: Signal<Values[Name]> };

export function unwrap<V>(input: MaybeSignal<V>): V {
  return isSignal(input) ? (input() as V) : input;
}

export function toSignals<Values>(getters: Getters<Values>): Signals<Values> {
  const entries = Object.entries<() => unknown>(getters).map(([name, read]) => [name, computed(read)]);
  return Object.fromEntries(entries) as Signals<Values>;
}
