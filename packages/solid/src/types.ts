import type { ExpressionFor } from '@cribble/core';
import type { Accessor } from 'solid-js';

/** A value, or an accessor of one. A function counts as an accessor if it declares no parameter. */
export type MaybeAccessor<V> = V | Accessor<V>;

/** An expression, or an accessor of one. */
export type ExpressionInput<T> = MaybeAccessor<ExpressionFor<T>>;

/** Each value as an accessor. */
export type Accessors<Values> = { [Name in keyof Values]: Accessor<Values[Name]> };
