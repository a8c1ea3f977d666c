import { PGlite } from '@electric-sql/pglite';

/** An empty database inside this process. */
export interface RunningPglite {
  client: PGlite;
  stop: () => Promise<void>;
}

/** Starts PostgreSQL as WebAssembly, with its data in memory. */
export async function startPglite(): Promise<RunningPglite> {
  const client = await PGlite.create();
  return { client, stop: () => client.close() };
}
