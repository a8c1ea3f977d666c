import type { Expression } from '@cribble/core';
import { readInput, type ExpressionFunction, type ExpressionValue, type GetterCheck } from '@cribble/core/reactive';
import type { Readable } from 'svelte/store';
import { onCleanup } from './owner.ts';
import { rawState, untrack } from './reactivity/index.ts';

/** An argument that may change: a value, a store, or a getter over runes (a function that declares no parameter). */
export type Input<V> = V | Readable<V> | (() => V);

/** A predicate, or a getter or a store of an expression. A function that declares a parameter is a predicate. */
export type LiveExpression<T> = ExpressionFunction<T> | Readable<Expression<T>>;

/** An expression, or a store or a getter of one. `Given` is inferred, so that what those hold is checked too. */
export type ExpressionInput<T, Given = LiveExpression<T>> = (ExpressionValue<T> | Given) &
  GetterCheck<T, Given extends Readable<infer Held> ? () => Held : Given>;

/** An expression may have a field named `subscribe`, but a store's `subscribe` is a function. */
export function isStore<V>(input: Input<V>): input is Readable<V> {
  return typeof (input as Partial<Readable<V>> | null | undefined)?.subscribe === 'function';
}

/** A tracked getter of an argument. `onSet` is called as soon as a store has a new value. */
export function toGetter<V>(input: Input<V>, onSet?: () => void, read: (input: V) => V = readInput): () => V {
  if (!isStore(input)) return () => read(input as V);
  // Boxed, because a store announces an edit in place by setting the same object again.
  const [box, setBox] = rawState<{ value?: V }>({});
  const subscription = untrack(() =>
    input.subscribe((value) => {
      setBox({ value });
      onSet?.();
    }),
  );
  onCleanup(() => unsubscribe(subscription));
  return () => box().value as V;
}

/** Svelte's store contract admits observables, whose subscription is an object. */
function unsubscribe(subscription: (() => void) | { unsubscribe: () => void }): void {
  if (typeof subscription === 'function') subscription();
  else subscription.unsubscribe();
}
