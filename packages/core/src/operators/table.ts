import type { OperatorTable } from '../expression/operator.ts';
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

/** Every built-in operator. */
export const operators: OperatorTable = {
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
