import type { Builder } from '../syntax/builder.ts';
import { onlyIf, type Sql } from '../syntax/fragments.ts';

/** Its exponent and its length are limited to what a `numeric` holds, as a cast that fails would fail the query. */
const NUMBER_TEXT = '^[+-]?(?:[0-9]+(?:[.][0-9]*)?|[.][0-9]+)(?:[eE][+-]?0*[0-9]{1,4})?$';
const MAX_LENGTH = 5000;

/** The `numeric` that text spells, else NULL. */
export function numericInText(text: Sql, builder: Builder): Sql {
  const isNumber = `${text} COLLATE "C" ~ ${builder.parameter(NUMBER_TEXT, 'text')}`;
  return onlyIf(`${isNumber} AND length(${text}) <= ${MAX_LENGTH}`, `${text}::numeric`);
}
