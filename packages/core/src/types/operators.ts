import type { WholeArrayOperators } from './arrays';
import type {
  Bound,
  EqualityOperators,
  Equatable,
  MembershipOperators,
  NumberOperators,
  RangeOperators,
} from './comparison';
import type { CustomOperatorsFor } from './custom';
import type { DateTimeOperators } from './datetime';
import type { GeospatialOperators, PointField } from './geo';
import type { ContainsOperator, PatternOperators } from './text';
import type { ElementOf, IfSome, Items } from './values';

type TypeName = 'string' | 'number' | 'bigint' | 'boolean' | 'bool' | 'date' | 'array' | 'object' | 'null';

export interface ElementOperators {
  /** Is there at all. `null` is. */
  $exists?: boolean | undefined;
  /** Is missing, `null`, `''`, `[]` or `{}`. */
  $isEmpty?: boolean | undefined;
  /** Is of this type, or an instance of this class. */
  $type?: TypeName | (abstract new (...args: never) => unknown) | BigIntConstructor | undefined;
}

export interface Logic<Operand> {
  /** All of these hold. */
  $and?: readonly Operand[] | undefined;
  /** At least one of these holds. */
  $or?: readonly Operand[] | undefined;
  /** None of these holds. */
  $nor?: readonly Operand[] | undefined;
  /** This does not hold. */
  $not?: Operand | undefined;
}

/** The operators that fit a value of type `V` and mean the same for a row as for a field. */
export type ValueOperators<V> = EqualityOperators<V> &
  MembershipOperators<V> &
  ElementOperators &
  CustomOperatorsFor<NonNullable<V>> &
  (unknown extends Items<V> ? EveryOperator : OperatorsByKind<V, Items<V>>);

type OperatorsByKind<V, Item> = IfSome<Item, number | bigint | string | Date, RangeOperators<Bound<Item>>> &
  IfSome<Item, number | bigint, NumberOperators> &
  IfSome<Item, string, PatternOperators> &
  IfSome<Item, string | Date, DateTimeOperators> &
  IfSome<Filled<Item>, PointField, GeospatialOperators> &
  IfSome<V, string | readonly unknown[], ContainsOperator<IfSome<V, string, string, never> | Equatable<ElementOf<V>>>> &
  IfSome<V, readonly unknown[], WholeArrayOperators<ElementOf<V>>>;

type Filled<Item> = Item extends object ? Required<Item> : never;

type EveryOperator = RangeOperators<Bound<unknown>> &
  NumberOperators &
  PatternOperators &
  DateTimeOperators &
  GeospatialOperators &
  ContainsOperator<unknown> &
  WholeArrayOperators<unknown>;
