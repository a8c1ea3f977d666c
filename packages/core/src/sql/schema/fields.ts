import type { Path } from '../../expression/path.ts';
import type { Builder } from '../syntax/builder.ts';
import { and, FALSE, type Sql } from '../syntax/fragments.ts';
import type { SqlScalarType } from './types.ts';

/** A table of a schema after validation. All names in it are quoted. */
export interface Table {
  readonly name: Sql;
  readonly key: Sql | undefined;
  readonly row: GroupField;
}

/** The type of a column's value, or of its elements. */
export type ValueType = SqlScalarType | 'jsonb';

export interface ColumnField {
  readonly kind: 'column';
  /** Its path from the row of the schema's own table. */
  readonly path: Path;
  readonly column: Sql;
  readonly type: ValueType;
  readonly isArray: boolean;
}

/** A row, or an object within it, such as the `place` of the paths `place.lat` and `place.lng`. */
export interface GroupField {
  readonly kind: 'group';
  readonly path: Path;
  readonly fields: Map<string, Field>;
}

export interface RelationField {
  readonly kind: 'relation';
  readonly table: Table;
  /** The columns of the outer table and of the related one that must be equal. */
  readonly on: readonly { readonly outer: Sql; readonly inner: Sql }[];
}

export type Field = ColumnField | GroupField | RelationField;

/** A related table under a new alias, and the condition that selects the rows of one outer row. */
export interface Join {
  readonly alias: Sql;
  readonly from: Sql;
  readonly where: Sql;
}

export function joinOf({ table, on }: RelationField, outerTable: Sql, builder: Builder): Join {
  const alias = builder.alias();
  return {
    alias,
    from: `${table.name} AS ${alias}`,
    where: and(on.map(({ outer, inner }) => `${alias}.${inner} = ${outerTable}.${outer}`)),
  };
}

const columnsAndRelationsOf = (field: Field): (ColumnField | RelationField)[] =>
  field.kind === 'group' ? [...field.fields.values()].flatMap(columnsAndRelationsOf) : [field];

/** The condition that a group is `null`, which it is when all its columns are. One with a relation never is. */
export const isNullGroup = (group: GroupField, table: Sql): Sql =>
  and(
    columnsAndRelationsOf(group).map((field) => (field.kind === 'column' ? `${table}.${field.column} IS NULL` : FALSE)),
  );
