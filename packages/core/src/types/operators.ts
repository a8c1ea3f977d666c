import type { AnyDate, AnyNumber } from './value-objects.ts';
import type { WholeArrayOperators } from './arrays.ts';
import type {
  Bound,
  EqualityOperators,
  Equatable,
  MembershipOperators,
  NumberOperators,
  RangeOperators,
} from './comparison.ts';
import type { CustomOperatorsFor } from './custom.ts';
import type { DateTimeOperators } from './datetime.ts';
import type { GeospatialOperators, PointField } from './geo.ts';
import type { ContainsOperator, PatternOperators } from './text.ts';
import type { Collection, ElementOf, IfSome, Items, UnlessEmpty } from './values.ts';

type TypeName = 'string' | 'number' | 'bigint' | 'boolean' | 'bool' | 'date' | 'array' | 'object' | 'null';

export interface ElementOperators {
  /** Is present. A `null` counts as present. */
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
export type ValueOperators<V, Result> = EqualityOperators<V> &
  MembershipOperators<V> &
  ElementOperators &
  UnlessEmpty<CustomOperatorsFor<NonNullable<V>>> &
  (unknown extends Items<V> ? EveryOperator<Result> : OperatorsByKind<V, Items<V>, Result>);

type OperatorsByKind<V, Item, Result> = IfSome<Item, AnyNumber | string | AnyDate, RangeOperators<Bound<Item>>> &
  IfSome<Item, AnyNumber, NumberOperators> &
  IfSome<Item, string, PatternOperators> &
  IfSome<Item, string | AnyDate, DateTimeOperators> &
  IfSome<Filled<Item>, PointField, GeospatialOperators> &
  IfSome<V, string | Collection, ContainsOperator<IfSome<V, string, string, never> | Equatable<ElementOf<V>>>> &
  IfSome<V, Collection, WholeArrayOperators<ElementOf<V>, Result>>;

type Filled<Item> = Item extends object ? Required<Item> : never;

type EveryOperator<Result> = RangeOperators<Bound<unknown>> &
  NumberOperators &
  PatternOperators &
  DateTimeOperators &
  GeospatialOperators &
  ContainsOperator<unknown> &
  WholeArrayOperators<unknown, Result>;
