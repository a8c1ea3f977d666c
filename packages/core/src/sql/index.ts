export { createSqlListing, type SqlClient, type SqlListing } from './listing/create-sql-listing.ts';
export type { SqlQuery } from './syntax/fragments.ts';
export type { SqlColumnType, SqlRelation, SqlScalarType, SqlSchema, SqlTable } from './schema/resolve.ts';
export { toSql, type SqlOptions } from './to-sql.ts';
