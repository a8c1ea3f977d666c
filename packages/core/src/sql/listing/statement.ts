import { fetchRows, type SqlClient } from '../client.ts';
import type { Builder } from '../syntax/builder.ts';
import type { Sql } from '../syntax/fragments.ts';

/** A query that begins with `selectJson`, and what to make of its rows. */
export interface Statement<Result> {
  readonly sql: Sql;
  readonly decode: (rows: unknown[][]) => Result;
}

/** The two sets of rows that a facet or a range reports on. */
export interface RowSets {
  /** The condition of the config's `where`, which gives the totals. */
  readonly base: Sql;
  /** The condition of the rows among those that count in the current state. */
  readonly counted: Sql;
}

/** Selects values as the text of one JSON array, which every driver hands over unchanged. */
export const selectJson = (values: readonly Sql[]): Sql =>
  `SELECT json_build_array(${values.join(', ')})::text AS json`;

export async function runStatement<Result>(
  client: SqlClient,
  statement: Statement<Result>,
  builder: Builder,
): Promise<Result> {
  const rows = (await fetchRows(client, builder.finish(statement.sql))) as { json: string }[];
  return statement.decode(rows.map(({ json }) => JSON.parse(json) as unknown[]));
}
