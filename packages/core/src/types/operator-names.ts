import type { ArrayOperators } from './arrays.ts';
import type { EqualityOperators, NumberOperators, RangeOperators } from './comparison.ts';
import type { DateTimeOperators } from './datetime.ts';
import type { GeospatialOperators } from './geo.ts';
import type { ElementOperators, Logic } from './operators.ts';
import type { StringOperators } from './text.ts';

/** The names of the equality and range operators. */
export type ComparisonOperator = keyof EqualityOperators<never> | keyof RangeOperators<never>;

/** The names of the list and array operators. */
export type ArrayOperator = keyof ArrayOperators<never>;

/** The names of the text operators. */
export type StringOperator = keyof StringOperators;

/** The names of the operators for points. */
export type GeospatialOperator = keyof GeospatialOperators;

/** The names of the date operators. */
export type DateTimeOperator = keyof DateTimeOperators;

/** The names of the operators that combine conditions. */
export type LogicalOperator = keyof Logic<never>;

/** The name of any built-in operator that tests a value. Those that combine conditions are `LogicalOperator`. */
export type Operator =
  | ComparisonOperator
  | ArrayOperator
  | StringOperator
  | GeospatialOperator
  | DateTimeOperator
  | keyof ElementOperators
  | keyof NumberOperators;
