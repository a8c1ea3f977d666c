import type { Expression } from '@cribble/core';
import { readInput, type ExpressionFunction, type ExpressionValue, type GetterCheck } from '@cribble/core/reactive';
import { unref, type Ref } from 'vue';

/** An argument that may change: a value, a ref, or a getter (a function that declares no parameter). */
export type Input<V> = V | Readonly<Ref<V>> | (() => V);

/** A predicate, or a getter or a ref of an expression. A function that declares a parameter is a predicate. */
export type LiveExpression<T> = ExpressionFunction<T> | Readonly<Ref<Expression<T>>>;

/** An expression, or a ref or a getter of one. `Given` is inferred, so that what those hold is checked too. */
export type ExpressionInput<T, Given = LiveExpression<T>> = (ExpressionValue<T> | Given) &
  GetterCheck<T, Given extends Readonly<Ref<infer Held>> ? () => Held : Given>;

/** As Vue's `toValue`, which would call a predicate too. */
export function read<V>(input: Input<V>): V {
  return readInput(unref(input) as V);
}
