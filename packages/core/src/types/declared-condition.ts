import type { WholeArrayOperators } from './arrays.ts';
import type { EqualityOperators, MembershipOperators, NumberOperators, RangeOperators } from './comparison.ts';
import type { CustomOperatorsFor } from './custom.ts';
import type { DateTimeOperators } from './datetime.ts';
import type { GeospatialOperators } from './geo.ts';
import type { ElementOperators, Logic } from './operators.ts';
import type { ContainsOperator, FieldSearch, PatternOperators, SearchOperator } from './text.ts';
import type { AnyDate, AnyNumber, DateObject } from './value-objects.ts';
import type { DateValue, List, RegExpValue, SetOf, Unchecked, UnlessEmpty } from './values.ts';

/** For each type: what a function gets, what converts to it, the objects that stand for it, and its own operators. */
interface Kinds {
  text: {
    value: string;
    operand: string | AnyNumber | boolean;
    object: RegExpValue;
    operators: Ordered<string | AnyNumber> &
      PatternOperators &
      ContainsOperator<string | number> &
      SearchOperator<FieldSearch>;
  };
  string: Kinds['text'];
  number: {
    value: number | bigint;
    operand: AnyNumber | string;
    object: never;
    operators: Ordered<AnyNumber | string> & NumberOperators;
  };
  boolean: { value: boolean; operand: boolean | string | number; object: never; operators: unknown };
  date: {
    value: Date | string;
    operand: AnyDate | string | number;
    object: DateValue | DateObject;
    operators: Ordered<AnyDate | string | number> &
      Omit<DateTimeOperators, '$isBefore' | '$isAfter'> & {
        [Name in keyof Pick<DateTimeOperators, '$isBefore' | '$isAfter'>]: AnyDate | string | number | null | undefined;
      };
  };
  timestamp: Kinds['date'];
  point: { value: unknown; operand: object | string; object: never; operators: GeospatialOperators };
}

type Ordered<Limit> = RangeOperators<Limit | null | undefined>;

/** The declared types that convert their values: all but `'jsonb'`. */
export type ConvertedType = keyof Kinds | `${keyof Kinds}[]`;

type KindOf<Type> = Kinds[(Type extends `${infer Name}[]` ? Name : Type) & keyof Kinds];
type IfList<Type, Then, Else> = Type extends `${string}[]` ? Then : Else;
type Operand<Type> = KindOf<Type>['operand'];
type Value<Type> = IfList<Type, KindOf<Type>['value'][], KindOf<Type>['value']>;

/** Everything that may be written at a field that is declared as `Type`. */
export type DeclaredCondition<Type, Result> =
  | Exclude<Operand<Type>, object>
  | KindOf<Type>['object']
  | ((value: Value<Type> | undefined) => Result)
  | List<DeclaredCondition<Type, Result>>
  | SetOf<Operand<Type> | null>
  | DeclaredOperators<Type, Result>
  | Unchecked
  | null
  | undefined;

type DeclaredOperators<Type, Result> = EqualityOperators<IfList<Type, Operand<Type>[], Operand<Type>>> &
  MembershipOperators<Operand<Type>> &
  ElementOperators &
  UnlessEmpty<CustomOperatorsFor<Value<Type>>> &
  KindOf<Type>['operators'] &
  IfList<Type, ContainsOperator<Operand<Type>> & WholeArrayOperators<Operand<Type>, Result>, unknown> &
  DeclaredLogic<Type, Result>;

interface DeclaredLogic<Type, Result> extends Logic<DeclaredCondition<Type, Result>> {}
