import type { Leaf } from '../expression/condition.ts';
import type { LeafOperator, Operator, OperatorTable } from '../expression/operator.ts';
import { arrayOperators } from './array.ts';
import { comparisonOperators } from './comparison.ts';
import { datetimeOperators } from './datetime.ts';
import { elementOperators } from './element.ts';
import { functionOperators } from './functions.ts';
import { geoOperators } from './geo.ts';
import { logicOperators } from './logic.ts';
import { plainValueOperators } from './plain-values.ts';
import { searchOperators } from './search.ts';
import { textOperators } from './text.ts';

const table = {
  ...comparisonOperators,
  ...logicOperators,
  ...textOperators,
  ...searchOperators,
  ...arrayOperators,
  ...elementOperators,
  ...geoOperators,
  ...datetimeOperators,
  ...functionOperators,
  ...plainValueOperators,
};

/** Every built-in operator. */
export const operators: OperatorTable = table;

/** The operators that can stand in a leaf: those that have a test. */
export type LeafOperatorName = {
  [Name in keyof typeof table]: (typeof table)[Name] extends LeafOperator ? Name : never;
}[keyof typeof table];

export const operatorOf = (leaf: Leaf): LeafOperator => operators[leaf.operator] as LeafOperator;

/** The operator that a key of an expression names, if it names one. */
export const operatorForKey = (key: string): Operator | undefined => (key.startsWith('$') ? operators[key] : undefined);
