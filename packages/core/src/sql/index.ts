export { createSqlListing, type SqlClient, type SqlListing } from './create-sql-listing.ts';
export type { SqlQuery } from './fragments.ts';
export type { SqlColumnType, SqlRelation, SqlScalarType, SqlSchema, SqlTable } from './schema.ts';
export { toSql, type SqlOptions } from './to-sql.ts';
