import { definedKeys, isArray, isFiniteNumber, isString } from '../base/values.ts';
import type { Declaration } from '../expression/declaration.ts';
import { checkOption, listOf, objectOr, recordOf, shape, STRING, validator } from '../expression/validators.ts';

export interface WeightedField {
  readonly field: string;
  readonly weight: number;
}

const WEIGHT = validator((weight) => isFiniteNumber(weight) && weight > 0, 'a number above 0');
const ENTRY = objectOr(shape({ field: STRING, weight: WEIGHT }, { required: ['field'] }), STRING);
const FIELDS = objectOr(recordOf(WEIGHT), listOf(ENTRY));

type Entry = string | { field: string; weight?: number };

function readEntry(entry: Entry): WeightedField {
  if (isString(entry)) return { field: entry, weight: 1 };
  return { field: entry.field, weight: entry.weight ?? 1 };
}

/** Validates search fields, which were given as the option `name`. An empty result stands for the whole row. */
export function readSearchFields(fields: unknown = [], name: string): WeightedField[] {
  checkOption(name, fields, FIELDS);
  if (isArray(fields)) return (fields as Entry[]).map(readEntry);
  const weights = fields as Record<string, number>;
  return definedKeys(weights).map((field) => ({ field, weight: weights[field]! }));
}

export function declaredSearchFields(declaration: Declaration | undefined): WeightedField[] {
  const fields = declaration?.fields ?? [];
  return fields.flatMap(({ name, searchWeight }) => (searchWeight ? { field: name, weight: searchWeight } : []));
}
