export type ScalarType = 'text' | 'string' | 'number' | 'boolean' | 'date' | 'timestamp';

/** What a field holds. At and below a `'jsonb'` field, each value is read as it would be without `fields`. */
export type QueryFieldType = ScalarType | `${ScalarType}[]` | 'jsonb';

/** The options of `parseQuery`. */
export interface QueryOptions {
  /** The fields that a query may name, by path, with their types. The `columns` of a SQL schema fit. */
  fields?: { readonly [path: string]: QueryFieldType | { readonly type: QueryFieldType; column?: string } } | undefined;
}
