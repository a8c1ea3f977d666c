import { definedKeys, isArray, isFiniteNumber, isString } from '../base/values.ts';
import { checkOption, listOf, objectOr, recordOf, shape, STRING, validator } from '../expression/validators.ts';

export interface WeightedField {
  readonly field: string;
  readonly weight: number;
}

const WEIGHT = validator((weight) => isFiniteNumber(weight) && weight > 0, 'a number above 0');
const ENTRY = objectOr(shape({ field: STRING, weight: WEIGHT }, { required: ['field'] }), STRING);
const FIELDS = objectOr(recordOf(WEIGHT), listOf(ENTRY));

/** Validates the option of that name which lists search fields. An empty result stands for the whole row. */
export function readSearchFields(fields: unknown = [], name: string): WeightedField[] {
  checkOption(name, fields, FIELDS);
  return isArray(fields)
    ? (fields as (string | { field: string; weight?: number })[]).map((entry) =>
        isString(entry) ? { field: entry, weight: 1 } : { field: entry.field, weight: entry.weight ?? 1 },
      )
    : definedKeys(fields).map((field) => ({ field, weight: (fields as Record<string, number>)[field]! }));
}
