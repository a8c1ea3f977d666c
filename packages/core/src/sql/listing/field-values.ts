import { FilterError } from '../../expression/errors.ts';
import type { Path } from '../../expression/path.ts';
import { checkDeclaredPath } from '../declared/refusals.ts';
import { convertingFieldAt } from '../declared/conversions.ts';
import { convertForListing } from '../declared/listing-values.ts';
import { locateAtField, refusePath, unsupported } from '../errors.ts';
import { joinOf, type ColumnField, type GroupField, type Table, type ValueType } from '../schema/fields.ts';
import { FALSE, onlyIf, type Sql } from '../syntax/fragments.ts';
import { selectSelfAndElements } from '../syntax/json.ts';
import { castIfText } from '../values/column-slots.ts';
import { walkJson, type Reducer } from '../values/json-walk.ts';
import { arrayIndexOf, findField } from '../values/paths.ts';
import type { Context } from '../values/slot.ts';

/** The values that a path leads to in a row, with arrays flattened. Facets, ranges and orders are made of these. */
export interface FieldValues {
  readonly kind: ValueType;
  /** One value, to be read once for each row of `sources`. */
  readonly sql: Sql;
  /** `FROM` items that may refer to the row and to each other. A single value has none. */
  readonly sources: readonly Sql[];
}

/** The values at a path of the schema's own table, as the declaration has them. */
export function fieldValues(table: Table, path: Path, context: Context): FieldValues {
  try {
    checkDeclaredPath(path, context);
    const values = valuesAt(table.row, table.name, path, context);
    const type = convertingFieldAt(path, context)?.type;
    return type ? { ...values, ...convertForListing(values, type, context) } : values;
  } catch (error) {
    throw error instanceof FilterError ? locateAtField(error, path) : error;
  }
}

function valuesAt(group: GroupField, table: Sql, path: Path, context: Context): FieldValues {
  const { field, rest } = findField(group, path);
  if (field.kind === 'column') return columnValues(field, table, rest, context);
  if (rest.length === 0) unsupported('A facet, range or order on an object', 'Name one of its fields');
  if (field.kind === 'group') return valuesAt(field, table, rest, context);

  const { alias, from, where } = joinOf(field, table, context);
  const values = valuesAt(field.table.row, alias, rest, context);
  return { ...values, sources: [`LATERAL (SELECT * FROM ${from} WHERE ${where}) AS ${alias}`, ...values.sources] };
}

function columnValues(field: ColumnField, table: Sql, rest: Path, context: Context): FieldValues {
  const kind = field.type;
  const column = `${table}.${field.column}`;
  const alias = context.alias();
  if (kind === 'jsonb') {
    const scalars = selectJsonScalars(
      column,
      rest,
      convertingFieldAt([...field.path, ...rest], context) !== undefined,
      context,
    );
    return { kind, sql: `${alias}.value`, sources: [`LATERAL (${scalars}) AS ${alias}(value)`] };
  }
  if (rest.length > 0) {
    const index = field.isArray && rest.length === 1 ? arrayIndexOf(rest[0]) : undefined;
    if (index === undefined) refusePath(rest);
    return { kind, sql: castIfText(`${column}[${context.parameter(index + 1, 'int')}]`, kind), sources: [] };
  }
  if (!field.isArray) return { kind, sql: castIfText(column, kind), sources: [] };
  // A column that is NULL has one value, null, where an empty array has none.
  const elements = `unnest(coalesce(${column}, '{NULL}')) AS ${alias}(value)`;
  return { kind, sql: castIfText(`${alias}.value`, kind), sources: [elements] };
}

/** Reduces a walk to nested JSON arrays of all that it reaches. */
const COLLECT: Reducer = {
  atEnd: (json) => onlyIf(`${json} IS NOT NULL`, `jsonb_build_array(${json})`),
  empty: `'[]'::jsonb`,
  aggregate: (result) => onlyIf(`count(${result}) > 0`, `jsonb_agg(${result})`),
};

/**
 * A query of the strings, numbers and booleans at a path in a document, with NULL for a null or a missing value.
 * Where a type is declared, an object is a missing value too, so it is kept for the conversion.
 */
function selectJsonScalars(json: Sql, path: Path, isDeclared: boolean, context: Context): Sql {
  const collected = `coalesce(${walkJson(json, path, COLLECT, FALSE, context)}, 'null')`;
  const flattened = selectSelfAndElements(collected, context);
  const skipped = isDeclared ? `'array'` : `'array', 'object'`;
  return `SELECT nullif(value, 'null') FROM (${flattened}) AS found WHERE jsonb_typeof(value) NOT IN (${skipped})`;
}
