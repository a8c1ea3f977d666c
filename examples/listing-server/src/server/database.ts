import type { SqlClient } from '@cribble/core/sql';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';

export interface Database extends SqlClient {
  close(): Promise<void>;
}

/** The PostgreSQL server at `url`, or without one a PGlite database in memory. */
export function connect(url?: string): Database {
  if (!url) return new PGlite();
  const pool = new pg.Pool({ connectionString: url });
  // Without a listener, an idle connection that breaks would end the process.
  pool.on('error', (error) => console.error(error.message));
  return { query: (text, values) => pool.query(text, values), close: () => pool.end() };
}
