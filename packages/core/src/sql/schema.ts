import { splitPath } from '../expression/path.ts';
import { atKeys, definedKeys, OBJECT, oneOf, rule, shape, type Rule } from '../expression/rules.ts';
import { checkOption } from '../expression/settings.ts';
import { isString } from '../base/values.ts';
import { quoteName, type Sql } from './fragments.ts';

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
export const NAME: Rule = /* @__PURE__ */ rule((name) => isString(name) && /^[^\0]+$/.test(name), 'a name without NUL');
const COLUMN: Rule = (column) => (OBJECT(column) ? TYPE : shape({ column: NAME, type: TYPE }, 2))(column);

const recordOf =
  (entry: Rule): Rule =>
  (record) =>
    OBJECT(record) || definedKeys(record).map(NAME).find(Boolean) || atKeys(record, definedKeys(record), () => entry);

const ON: Rule = (on) => recordOf(NAME)(on) || (!definedKeys(on).length && ' needs a pair of columns.');

const MAX_RELATION_DEPTH = 8;

function tableRule(depth: number): Rule {
  const relations: Rule = (value) =>
    depth < MAX_RELATION_DEPTH
      ? recordOf(tableRule(depth + 1))(value)
      : ` nests more than ${MAX_RELATION_DEPTH} relations.`;
  return shape(
    { ...(depth ? { on: ON } : {}), table: NAME, columns: recordOf(COLUMN), relations, key: NAME },
    depth ? 3 : 2,
  );
}

function place(row: GroupField, path: string, field: Field): void {
  const keys = splitPath(path).map((key) => key ?? '*');
  let group = row;
  keys.forEach((key, at) => {
    const known = group.fields.get(key);
    const isLast = at === keys.length - 1;
    checkOption(
      'schema',
      path,
      () => known && (isLast || known.kind !== 'group') && ` has ${path} and a path that overlaps it. Rename one.`,
    );
    group.fields.set(
      key,
      isLast ? field : (group = (known as GroupField | undefined) ?? { kind: 'group', fields: new Map() }),
    );
  });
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
    place(row, path, { kind: 'column', column: quoteName(column), type: single, isArray: single !== type });
  }
  for (const path of definedKeys(relations)) {
    const related = readTable(relations[path]!);
    const pairs = Object.keys(relations[path]!.on).map(
      (outer, at) => [quoteName(columnAt(outer).column), related.on[at]![1]] as const,
    );
    place(row, path, { ...related, on: pairs });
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
  checkOption('schema', schema, tableRule(0));
  return readTable(schema);
}
