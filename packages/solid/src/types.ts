import type { ExpressionValue, GetterCheck } from '@cribble/core/reactive';
import type { Accessor } from 'solid-js';

/** A value, or an accessor of one. A function counts as an accessor if it declares no parameter. */
export type MaybeAccessor<V> = V | Accessor<V>;

/** An expression, or an accessor of one. `Given` is the function that was passed, if any. */
export type ExpressionInput<T, Given> = (ExpressionValue<T> | Given) & GetterCheck<T, Given>;

/** Each value as an accessor. */
export type Accessors<Values> = { [Name in keyof Values]: Accessor<Values[Name]> };
