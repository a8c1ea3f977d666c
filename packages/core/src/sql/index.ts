export type { SqlClient } from './client.ts';
export { createSqlListing, type SqlListing } from './listing/create-sql-listing.ts';
export type { SqlColumnType, SqlRelation, SqlScalarType, SqlSchema, SqlTable } from './schema/types.ts';
export type { SqlQuery } from './syntax/builder.ts';
export { toSql, type SqlOptions } from './to-sql.ts';
