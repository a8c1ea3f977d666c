// Validates what `defineFields` is given.
import { show } from '../base/print.ts';
import { definedKeys, isFiniteNumber, isNullish, isPlainObject, isString, type Fields } from '../base/values.ts';
import type { DeclaredField, ListedValue, ValueType } from '../expression/declaration.ts';
import { FilterError } from '../expression/errors.ts';
import { EVERY_KEY, splitPath } from '../expression/path.ts';
import {
  ANYTHING,
  BOOLEAN,
  checkOption,
  FUNCTION,
  listOf,
  objectOr,
  oneOf,
  recordOf,
  shape,
  STRING,
  validator,
  type Validator,
} from '../expression/validators.ts';
import { FACET } from '../listing/facet-config.ts';
import { CONVERTERS, EXPECTED } from './convert.ts';
import { placeFinder } from './listed-values.ts';

interface Entry {
  type: string;
  label?: string;
  search?: boolean | number;
  facet?: boolean | object;
  range?: boolean;
  values?: readonly unknown[];
  get?: (row: unknown) => unknown;
}

const SCALAR_TYPES = ['text', 'string', 'number', 'boolean', 'date', 'timestamp', 'point'];
const TYPE = oneOf(...SCALAR_TYPES, ...SCALAR_TYPES.map((type) => `${type}[]`), 'jsonb');

const SEARCH = validator(
  (search) => typeof search === 'boolean' || (isFiniteNumber(search) && search > 0),
  'true, false or a weight above 0',
);

const LABELLED_VALUE = shape({ value: ANYTHING, label: STRING });
const LISTED_VALUE: Validator = (listed) => (isPlainObject(listed) ? LABELLED_VALUE(listed) : undefined);

const ENTRY = objectOr(
  shape(
    {
      type: TYPE,
      label: STRING,
      search: SEARCH,
      facet: objectOr(FACET, BOOLEAN),
      range: BOOLEAN,
      values: listOf(LISTED_VALUE),
      get: FUNCTION,
    },
    { required: ['type'] },
  ),
  TYPE,
);

function refuse(name: string, part: string, message: string): never {
  throw new FilterError('INVALID_OPTION', `fields.${name}.${part} ${message}`, 'fields', name);
}

function readValues(name: string, type: ValueType, given: readonly unknown[]): ListedValue[] {
  if (type !== 'text' && type !== 'number' && type !== 'boolean') {
    refuse(name, 'values', 'is for text, numbers and booleans. Remove it, or change the type.');
  }
  const seen = new Set<unknown>();
  return given.map((listed, at) => {
    const { value: written, label }: Fields = isPlainObject(listed) ? listed : { value: listed };
    const value = CONVERTERS[type](written);
    if (isNullish(value)) refuse(name, `values.${at}`, `needs ${EXPECTED[type]}, not ${show(written)}.`);
    if (seen.has(value)) refuse(name, `values.${at}`, `repeats ${show(written)}. List each value once.`);
    seen.add(value);
    return { value, label: label as string | undefined };
  });
}

function readEntry(
  name: string,
  { type: typeName, label, search, facet, range, values: listed, get }: Entry,
): DeclaredField {
  const path = splitPath(name);
  const scalarName = typeName.replace('[]', '');
  const type = (scalarName === 'string' ? 'text' : scalarName) as ValueType;
  if (get && path.includes(EVERY_KEY)) refuse(name, 'get', 'needs a name without a *. Rename the field.');
  if (type === 'point' && (facet || range)) refuse(name, facet ? 'facet' : 'range', 'is not for points. Use $geoBox.');

  const values = listed && readValues(name, type, listed);
  const convert = CONVERTERS[type];
  const placeOf = placeFinder({ type, values });
  return {
    name,
    path,
    type,
    isList: typeName !== scalarName,
    label,
    values,
    searchWeight: Number(search) || undefined,
    facet: facet ? { ...(facet === true ? {} : facet) } : undefined,
    isRange: range ?? false,
    get,
    convert,
    isBound(given) {
      const value = convert(given);
      if (placeOf) return placeOf(value) !== undefined;
      return !isNullish(value) && type !== 'boolean' && type !== 'point';
    },
  };
}

export function readEntries(entries: unknown): DeclaredField[] {
  checkOption('fields', entries, validator(isPlainObject, 'an object such as { price: "number" }'));
  checkOption('fields', entries, recordOf(ENTRY));
  return definedKeys(entries).map((name) => {
    const entry = (entries as Record<string, string | Entry>)[name]!;
    return readEntry(name, isString(entry) ? { type: entry } : entry);
  });
}
