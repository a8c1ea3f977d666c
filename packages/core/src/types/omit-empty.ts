import type { AnyFunction, Opaque, Primitive } from './values.ts';

/** The options of `omitEmpty`. */
export interface OmitEmptyOptions<DropNull extends boolean = boolean> {
  /** Also drops a `null` that would ask for a missing value. Angular's forms hold `null` in a blank control. */
  dropNull?: DropNull | undefined;
  /** Removes the spaces around text. Spaces alone are then blank. */
  trim?: boolean | undefined;
}

/**
 * What `omitEmpty` makes of `E`: the `''` of a blank input is gone from every type, and `null` from wherever it is
 * dropped. So `number | '' | null` fits a bound.
 */
export type WithoutEmpty<E, DropNull extends boolean = false> = E extends ''
  ? undefined
  : E extends null
    ? [DropNull] extends [true]
      ? undefined
      : null
    : E extends Whole
      ? E
      : { [Key in keyof E]: WithoutEmptyAt<Key, E[Key], E extends readonly unknown[] ? false : DropNull, DropNull> };

/** A `null` that is an entry of a list stays, so the value itself and what is in it each have their own rule. */
type WithoutEmptyAt<Key, Value, DropsOwnNull extends boolean, DropNull extends boolean> = Key extends NullFreeOperator
  ? Value extends Unset
    ? undefined
    : Filled<Value>
  : Value extends null
    ? WithoutEmpty<null, Key extends ListOperator ? true : DropsOwnNull>
    : WithoutEmpty<Value, DropNull>;

/** An operand, all of whose parts are set. */
type Filled<Operand> = Operand extends Unset
  ? never
  : Operand extends Whole
    ? Operand
    : { [Key in keyof Operand]: Filled<Operand[Key]> };

type Unset = '' | null | undefined;

type Whole =
  | Primitive
  | Opaque
  | AnyFunction
  | { equals: AnyFunction }
  | { toDate: AnyFunction }
  | { toJSDate: AnyFunction }
  | { toNumber: AnyFunction };

/** Their operand cannot be `null`, but may hold it. */
type ListOperator = '$in' | '$nin' | '$all' | '$containedBy' | '$contains' | '$elemMatch' | '$and' | '$or' | '$nor';

/** Their operand has no use for `null`, at any depth. */
type NullFreeOperator =
  | '$gt'
  | '$gte'
  | '$lt'
  | '$lte'
  | '$between'
  | '$mod'
  | '$startsWith'
  | '$endsWith'
  | '$like'
  | '$ilike'
  | '$regex'
  | '$match'
  | '$options'
  | '$search'
  | '$size'
  | '$exists'
  | '$isEmpty'
  | '$type'
  | '$where'
  | '$near'
  | '$geoBox'
  | '$geoPolygon'
  | '$recent'
  | '$upcoming'
  | '$withinTimeRange'
  | '$dayOfWeek'
  | '$isWeekday'
  | '$isWeekend'
  | '$timeOfDay'
  | '$age'
  | '$isBefore'
  | '$isAfter';
