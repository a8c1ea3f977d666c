import { atKeys, definedKeys, listOf, OBJECT, rule, shape, STRING, type Rule } from '../expression/rules.ts';
import { checkOption } from '../expression/settings.ts';
import { isArray, isFiniteNumber, isString } from '../base/values.ts';

export interface WeightedField {
  readonly field: string;
  readonly weight: number;
}

const WEIGHT = rule((weight) => isFiniteNumber(weight) && weight > 0, 'a number above 0');
const ENTRY: Rule = (entry) => (OBJECT(entry) ? STRING : shape({ field: STRING, weight: WEIGHT }, 1))(entry);
const FIELDS: Rule = (fields) =>
  OBJECT(fields) ? listOf(ENTRY)(fields) : atKeys(fields, definedKeys(fields), () => WEIGHT);

/** Validates the option of that name which lists search fields. An empty result stands for the whole row. */
export function readSearchFields(fields: unknown = [], name: string): WeightedField[] {
  checkOption(name, fields, FIELDS);
  return isArray(fields)
    ? (fields as (string | { field: string; weight?: number })[]).map((entry) =>
        isString(entry) ? { field: entry, weight: 1 } : { field: entry.field, weight: entry.weight ?? 1 },
      )
    : definedKeys(fields).map((field) => ({ field, weight: (fields as Record<string, number>)[field]! }));
}
