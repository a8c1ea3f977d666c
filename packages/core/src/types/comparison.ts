import type { AnyDate, AnyNumber, DateObject, NumberObject } from './value-objects.ts';
import type { Items, Unchecked } from './values.ts';

/** What one value of type `V` can equal. Dates and ISO text stand for each other, as do numbers and bigints. */
export type Equatable<V> = V extends AnyDate
  ? V | AnyDate | string
  : string extends V
    ? V | AnyDate
    : number extends V
      ? V | AnyNumber
      : bigint extends V
        ? V | AnyNumber
        : V extends NumberObject
          ? V | AnyNumber
          : V extends readonly unknown[]
            ? Readonly<V>
            : V extends ReadonlySet<infer Element>
              ? V | readonly Element[]
              : V;

/** A field equals an operand as a whole or by one of its elements, and `null` stands for a missing one too. */
type EqualityOperand<V> = Equatable<V> | Equatable<Items<V>> | null;

type ListEntry<V> = EqualityOperand<V> | (Items<V> extends infer Item ? (Item extends string ? RegExp : never) : never);

/** The bounds that a value of type `V` can be ordered against, spelled out for the sake of error messages. */
export type Bound<V> = unknown extends V
  ? AnyNumber | string | AnyDate
  : V extends AnyNumber
    ? number | bigint | NumberObject
    : V extends string | AnyDate
      ? string | Date | DateObject
      : never;

export interface EqualityOperators<V> {
  /** Equals this exactly: case counts, `%` is no wildcard, and objects compare deeply. */
  $eq?: EqualityOperand<V> | undefined;
  /** Does not equal this. A missing value passes. */
  $ne?: EqualityOperand<V> | undefined;
}

export interface MembershipOperators<V> {
  /** Equals one of these exactly. */
  $in?: readonly ListEntry<V>[] | ReadonlySet<ListEntry<V>> | undefined;
  /** Equals none of these. A missing value passes. */
  $nin?: readonly ListEntry<V>[] | ReadonlySet<ListEntry<V>> | undefined;
}

export interface RangeOperators<Limit> {
  /** Is greater or later than this. */
  $gt?: Limit | undefined;
  /** Is at least this. */
  $gte?: Limit | undefined;
  /** Is less or earlier than this. */
  $lt?: Limit | undefined;
  /** Is at most this. */
  $lte?: Limit | undefined;
  /** Lies from `low` to `high`, both included. */
  $between?: readonly [low: Limit, high: Limit] | undefined;
}

export interface NumberOperators {
  /** Leaves this remainder when divided by the divisor. */
  $mod?: readonly [divisor: number, remainder: number] | undefined;
}

/** Comparisons with a count, such as a length or an age. */
export interface CountComparison extends RangeOperators<number> {
  /** Is exactly this. */
  $eq?: number | undefined;
  /** Is anything but this. */
  $ne?: number | undefined;
  /** Is one of these. */
  $in?: readonly number[] | undefined;
  /** Is none of these. */
  $nin?: readonly number[] | undefined;
}

/** Equality and ranges for a value of type `V`. Without `V` they fit any field. */
export type ComparisonOperators<V = unknown> = EqualityOperators<V> &
  RangeOperators<Bound<V>> &
  (unknown extends V ? Unchecked : unknown);
