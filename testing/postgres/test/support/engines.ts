import type { SqlClient } from '@cribble/core/sql';
import { afterAll, beforeAll, describe } from 'vitest';
import { startPglite, startServer } from '../../src/index.ts';

/** Declares the same tests for PGlite and for `pg` on a real server, each with a database that `load` has filled. */
export function onEachEngine(load: (client: SqlClient) => Promise<void>, declare: (client: SqlClient) => void): void {
  describe.each([
    ['PGlite', startPglite],
    ['pg', startServer],
  ] as const)('%s', (_, start) => {
    let database: { client: SqlClient; stop: () => Promise<unknown> } | undefined;
    beforeAll(async () => {
      database = await start();
      await load(database.client);
    });
    afterAll(() => database?.stop());
    declare({ query: (text, values) => database!.client.query(text, values) });
  });
}
