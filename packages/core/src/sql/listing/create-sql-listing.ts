import type { DeclaredFields, DeclaredRow, PathIn } from '../../types/declared.ts';
import { checkOption } from '../../expression/validators.ts';
import { readConfig } from '../../listing/config.ts';
import type { FacetField, ListingConfig, ListingResult, ListingStateInput, RangeField } from '../../listing/types.ts';
import { CLIENT, type SqlClient } from '../client.ts';
import { unsupported } from '../errors.ts';
import { resolveSchema } from '../schema/resolve.ts';
import type { SqlSchema } from '../schema/types.ts';
import { NAME } from '../schema/validators.ts';
import { queryTable, translateState } from './query.ts';

/** A table and a config, ready to answer states. `query` can be given to `useListing` as its source. */
export interface SqlListing<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
> {
  query: (state?: ListingStateInput<Row, Facet, Range>) => Promise<ListingResult<T, Facet, Range, Row>>;
}

/**
 * A listing whose rows stay in PostgreSQL. It gives the result of `createListing`, except that text sorts by the
 * column's collation with ties by the schema's `key`, searches are not ranked, and `fuzzy` is refused.
 *
 * @example
 * const listing = createSqlListing<City>(pool, schema, { searchFields: ['name'], facets: { country: {} } });
 * const { items, facets } = await listing.query({ search: 'san' });
 */
export function createSqlListing<
  T = Record<string, unknown>,
  Facet extends FacetField<T> | PathIn<Fields> = FacetField<T>,
  Range extends RangeField<T> | PathIn<Fields> = RangeField<T>,
  Fields = unknown,
>(
  client: SqlClient,
  schema: SqlSchema,
  config: ListingConfig<DeclaredRow<T, Fields>, Facet, Range, Fields | DeclaredFields<T>> & { fields: DeclaredFields },
): SqlListing<T, Facet, Range, DeclaredRow<T, Fields>>;
/** Answers a listing's states from a table, for a config without a declaration. */
export function createSqlListing<
  T = Record<string, unknown>,
  Facet extends FacetField<T> = FacetField<T>,
  Range extends RangeField<T> = RangeField<T>,
>(client: SqlClient, schema: SqlSchema, config?: ListingConfig<T, Facet, Range>): SqlListing<T, Facet, Range>;
export function createSqlListing(client: SqlClient, schema: SqlSchema, config?: object): SqlListing {
  checkOption('client', client, CLIENT);
  const table = resolveSchema(schema);
  checkOption('schema.key', schema.key, NAME);
  const resolved = readConfig(config);
  if (resolved.fuzzy) unsupported('fuzzy', 'Turn it off');
  // A trial search, so that a config which the schema cannot serve is refused now, and not at the first real one.
  translateState(table, resolved, { search: 'a' });
  return {
    async query(state) {
      const result = await queryTable(client, table, resolved, state);
      return result as ListingResult;
    },
  };
}
