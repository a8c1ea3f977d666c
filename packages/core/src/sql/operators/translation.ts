import type { Leaf } from '../../expression/condition.ts';
import { FALSE, type Sql } from '../syntax/fragments.ts';
import {
  isScalar,
  type ArrayValue,
  type Context,
  type Coordinates,
  type Scalar,
  type Slot,
  type Value,
} from '../values/slot.ts';
import { stringOf } from '../values/strings.ts';

export interface LeafContext extends Context {
  readonly leaf: Leaf;
  /** Translates the leaf's inner condition for a slot, such as an element. */
  readonly translateInner: (slot: Slot) => Sql;
}

/** An operator's test of one value, taken whole. Paths, elements, null and missing values are not its concern. */
export type Translation<Operand = never, Subject = Value> = (
  value: Subject,
  operand: Operand,
  context: LeafContext,
) => Sql;

/** Stands for an operator that has no SQL. `refuse` throws the error that says why. */
export interface Refusal {
  readonly refuse: (operand: never) => never;
}

// Each of these takes the translation for one kind of value, and lets every other kind fail.

export function forScalars<Operand>(translation: Translation<Operand, Scalar>): Translation<Operand> {
  return (value, operand, context) => (isScalar(value) ? translation(value, operand, context) : FALSE);
}

export function forArrays<Operand>(translation: Translation<Operand, ArrayValue>): Translation<Operand> {
  return (value, operand, context) => (value.kind === 'array' ? translation(value, operand, context) : FALSE);
}

export function forNumbers<Operand>(translation: Translation<Operand, Sql>): Translation<Operand> {
  return (value, operand, context) => (value.kind === 'number' ? translation(value.sql, operand, context) : FALSE);
}

export function forStrings<Operand>(translation: Translation<Operand, Sql>): Translation<Operand> {
  return (value, operand, context) => {
    const text = stringOf(value);
    return text ? translation(text, operand, context) : FALSE;
  };
}

export function forPoints<Operand>(translation: Translation<Operand, Coordinates>): Translation<Operand> {
  return (value, operand, context) => {
    const point = value.kind === 'object' ? value.coordinates() : undefined;
    return point ? translation(point, operand, context) : FALSE;
  };
}
