import { FilterError } from '../../expression/errors.ts';
import { splitPath } from '../../expression/path.ts';
import {
  checkOption,
  OBJECT,
  objectOr,
  oneOf,
  problem,
  recordOf,
  shape,
  validator,
  type Validator,
} from '../../expression/validators.ts';
import { definedKeys, isString } from '../../base/values.ts';
import { quoteName, type Sql } from '../syntax/fragments.ts';

/** The types of single values. `'timestamp'` stands for `timestamptz`, and `'number'` for any numeric type but `real`. */
export type SqlScalarType = 'number' | 'text' | 'boolean' | 'timestamp' | 'date';

/** What a column holds. */
export type SqlColumnType = SqlScalarType | `${SqlScalarType}[]` | 'jsonb';

/** A table, and the paths that an expression may use in it. */
export interface SqlTable {
  /** Its name, or `schema.name`. */
  table: string;
  /** By path: the type of the column of that name, or another column and its type. */
  columns: { readonly [path: string]: SqlColumnType | { column: string; type: SqlColumnType } };
  /** By path: the rows of other tables that belong to a row, seen as an array. */
  relations?: { readonly [path: string]: SqlRelation } | undefined;
}

/** The rows of another table that belong to a row. */
export interface SqlRelation extends SqlTable {
  /** By column of the outer table: the column of this one that equals it. */
  on: { readonly [outerColumn: string]: string };
  /** The column by which a listing's items list these rows. */
  key?: string | undefined;
}

/** The table that expressions are about. */
export interface SqlSchema extends SqlTable {
  /** The unique column that breaks ties in a listing's order. */
  key?: string | undefined;
}

export interface ColumnField {
  readonly kind: 'column';
  readonly column: Sql;
  /** The type of its value, or of its elements. */
  readonly type: SqlScalarType | 'jsonb';
  readonly isArray: boolean;
}

/** A row, or the object that dotted paths make within it. */
export interface GroupField {
  readonly kind: 'group';
  readonly fields: Map<string, Field>;
}

export interface TableField {
  readonly kind: 'table';
  readonly table: Sql;
  readonly key: Sql | undefined;
  readonly on: readonly (readonly [outer: Sql, inner: Sql])[];
  readonly row: GroupField;
}

export type Field = ColumnField | GroupField | TableField;

const SCALARS = ['number', 'text', 'boolean', 'timestamp', 'date'];
const TYPE = /* @__PURE__ */ oneOf(...SCALARS, ...SCALARS.map((type) => `${type}[]`), 'jsonb');
export const NAME: Validator = /* @__PURE__ */ validator(
  (name) => isString(name) && /^[^\0]+$/.test(name),
  'a name without NUL',
);
const COLUMN = /* @__PURE__ */ objectOr(
  /* @__PURE__ */ shape({ column: NAME, type: TYPE }, { required: ['column', 'type'] }),
  TYPE,
);

/** An object whose keys are names, and whose values are all valid. */
function byName(entry: Validator): Validator {
  return (record) => OBJECT(record) ?? definedKeys(record).map(NAME).find(Boolean) ?? recordOf(entry)(record);
}

const JOIN_COLUMNS: Validator = (on) =>
  byName(NAME)(on) ?? (definedKeys(on).length === 0 ? problem('needs a pair of columns.') : undefined);

const MAX_RELATION_DEPTH = 8;

/** Validates the schema's own table at depth 0, and a related table below that. */
function tableValidator(depth: number): Validator {
  const relations: Validator = (value) =>
    depth < MAX_RELATION_DEPTH
      ? byName(tableValidator(depth + 1))(value)
      : problem(`nests more than ${MAX_RELATION_DEPTH} relations.`);
  const common = { table: NAME, columns: byName(COLUMN), relations, key: NAME };
  if (depth === 0) return shape(common, { required: ['table', 'columns'] });
  return shape({ on: JOIN_COLUMNS, ...common }, { required: ['on', 'table', 'columns'] });
}

/** Puts a field at a dotted path, and makes the groups on the way there. */
function addField(row: GroupField, path: string, field: Field): void {
  const keys = splitPath(path).map((key) => key ?? '*');
  const lastKey = keys.pop()!;
  let group = row;
  for (const key of keys) {
    const inner = group.fields.get(key) ?? { kind: 'group', fields: new Map() };
    if (inner.kind !== 'group') refuseOverlap(path);
    group.fields.set(key, inner);
    group = inner;
  }
  if (group.fields.has(lastKey)) refuseOverlap(path);
  group.fields.set(lastKey, field);
}

function refuseOverlap(path: string): never {
  throw new FilterError('INVALID_OPTION', `schema has ${path} and a path that overlaps it. Rename one.`, 'schema');
}

function readTable({ table, key, columns, relations = {}, on = {} }: SqlTable & Partial<SqlRelation>): TableField {
  const row: GroupField = { kind: 'group', fields: new Map() };
  const columnAt = (path: string): { column: string; type?: SqlColumnType } => {
    const written = Object.hasOwn(columns, path) ? columns[path] : undefined;
    return typeof written === 'object' ? written : { column: path, type: written };
  };
  for (const path of definedKeys(columns)) {
    const { column, type } = columnAt(path);
    const single = type!.replace('[]', '') as ColumnField['type'];
    addField(row, path, { kind: 'column', column: quoteName(column), type: single, isArray: single !== type });
  }
  for (const path of definedKeys(relations)) {
    const related = readTable(relations[path]!);
    const pairs = Object.keys(relations[path]!.on).map(
      (outer, at) => [quoteName(columnAt(outer).column), related.on[at]![1]] as const,
    );
    addField(row, path, { ...related, on: pairs });
  }
  return {
    kind: 'table',
    table: splitPath(table)
      .map((part) => quoteName(part ?? '*'))
      .join('.'),
    key: key && quoteName(columnAt(key).column),
    on: Object.entries(on).map(([outer, inner]) => [quoteName(outer), quoteName(columnAt(inner).column)]),
    row,
  };
}

/** Validates a schema, and quotes its names. No other name ever reaches the SQL. */
export function readSchema(schema: SqlSchema): TableField {
  checkOption('schema', schema, tableValidator(0));
  return readTable(schema);
}
