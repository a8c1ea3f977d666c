import { ARRAY, checkOption, FUNCTION, OBJECT, problemAtKeys, type Validator } from '../expression/validators.ts';
import type { SqlQuery } from './syntax/builder.ts';

/** A client or pool of `pg`, a PGlite database, or anything else with this method. */
export interface SqlClient {
  query(text: string, values: unknown[]): PromiseLike<{ rows: unknown[] }>;
}

export const CLIENT: Validator = (client) => OBJECT(client) ?? problemAtKeys(client, ['query'], () => FUNCTION);

const QUERY_RESULT: Validator = (result) => OBJECT(result) ?? problemAtKeys(result, ['rows'], () => ARRAY);

export async function fetchRows(client: SqlClient, { text, values }: SqlQuery): Promise<unknown[]> {
  const result = await client.query(text, values);
  checkOption('client.query()', result, QUERY_RESULT);
  return result.rows;
}
