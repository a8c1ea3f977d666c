import type { Expression, ExpressionFor } from '@cribble/core';
import { readInput } from '@cribble/core/reactive';
import { unref, type Ref } from 'vue';

/** An argument that may change: a value, a ref, or a getter (a function that declares no parameter). */
export type Input<V> = V | Readonly<Ref<V>> | (() => V);

/** An expression, or a ref or a getter of one. A function that declares a parameter is a predicate. */
export type ExpressionInput<T> = ExpressionFor<T> | NoInfer<Readonly<Ref<Expression<T>>> | (() => Expression<T>)>;

/** As Vue's `toValue`, which would call a predicate too. */
export function read<V>(input: Input<V>): V {
  return readInput(unref(input) as V);
}
