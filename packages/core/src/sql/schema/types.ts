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
