import { definedKeys, isString } from '../../base/values.ts';
import { FilterError } from '../../expression/errors.ts';
import { splitPath, type Path } from '../../expression/path.ts';
import { checkOption } from '../../expression/validators.ts';
import { quoteName, type Sql } from '../syntax/fragments.ts';
import type { ColumnField, Field, GroupField, RelationField, Table, ValueType } from './fields.ts';
import type { SqlRelation, SqlSchema, SqlTable } from './types.ts';
import { SCHEMA } from './validators.ts';

/** Validates a schema, and quotes its names. No other name ever reaches the SQL. */
export function resolveSchema(schema: SqlSchema): Table {
  checkOption('schema', schema, SCHEMA);
  return resolveTable(schema, []);
}

function resolveTable(table: SqlSchema, outer: Path): Table {
  const { key, columns, relations = {} } = table;
  const row = emptyGroup(outer);
  for (const path of definedKeys(columns)) addField(row, path, resolveColumn(table, path, outer));
  for (const path of definedKeys(relations)) {
    addField(row, path, resolveRelation(table, relations[path]!, [...outer, ...splitName(path)]));
  }
  return {
    name: splitName(table.table).map(quoteName).join('.'),
    key: key === undefined ? undefined : columnName(table, key),
    row,
  };
}

function resolveColumn(table: SqlTable, path: string, outer: Path): ColumnField {
  const written = table.columns[path]!;
  const type = isString(written) ? written : written.type;
  return {
    kind: 'column',
    path: [...outer, ...splitName(path)],
    column: columnName(table, path),
    type: type.replace('[]', '') as ValueType,
    isArray: type.endsWith('[]'),
  };
}

function resolveRelation(outerTable: SqlTable, relation: SqlRelation, path: Path): RelationField {
  return {
    kind: 'relation',
    table: resolveTable(relation, path),
    on: Object.entries(relation.on).map(([outer, inner]) => ({
      outer: columnName(outerTable, outer),
      inner: columnName(relation, inner),
    })),
  };
}

/** The column that a path stands for. `key` and `on` may also name one that the schema does not list. */
function columnName({ columns }: SqlTable, path: string): Sql {
  const written = Object.hasOwn(columns, path) ? columns[path] : undefined;
  return quoteName(typeof written === 'object' ? written.column : path);
}

/** Splits a dotted name as a path is split, except that `*` is a name like any other. */
const splitName = (name: string): string[] => splitPath(name).map((segment) => segment ?? '*');

const emptyGroup = (path: Path): GroupField => ({ kind: 'group', path, fields: new Map() });

/** Puts a field at a dotted path, and makes the groups on the way there. */
function addField(row: GroupField, path: string, field: Field): void {
  const keys = splitName(path);
  const lastKey = keys.pop()!;
  let group = row;
  for (const key of keys) {
    const inner = group.fields.get(key) ?? emptyGroup([...group.path, key]);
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
