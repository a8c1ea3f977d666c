import type { AnyDeclaration } from '../types/declared.ts';

export type ScalarType = 'text' | 'string' | 'number' | 'boolean' | 'date' | 'timestamp';

/** What a field holds. At and below a `'jsonb'` field, each value is read as it would be without `fields`. */
export type QueryFieldType = ScalarType | `${ScalarType}[]` | 'jsonb';

export interface FieldTypes {
  readonly [path: string]: QueryFieldType | { readonly type: QueryFieldType; column?: string };
}

/** The options of `parseQuery`. */
export interface QueryOptions {
  /** The fields that a query may name: a declaration, or their types by path. The `columns` of a SQL schema fit. */
  fields?: FieldTypes | AnyDeclaration | undefined;
}
