import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Connection } from '@cribble/postgres';

export interface Example {
  url: string;
  /** What the server has written to its error log. */
  log: () => string;
  stop: () => Promise<unknown>;
}

const urlOf = ({ user, password, host, port, database }: Connection) =>
  `postgres://${user}:${password}@${host}:${port}/${database}`;

/** Runs the server as `start` does, on a free port: on PGlite, or on the given PostgreSQL server. */
export async function startExample(connection?: Connection): Promise<Example> {
  const env = { ...process.env, PORT: '0', DATABASE_URL: connection ? urlOf(connection) : '' };
  const child = spawn(process.execPath, [join(import.meta.dirname, '../src/server/main.ts')], { env });
  const closed = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));

  for await (const line of createInterface(child.stdout)) {
    const url = /^Open (.+)/.exec(line)?.[1];
    if (url) return { url, log: () => log, stop: () => (child.kill(), closed) };
  }
  await closed;
  throw new Error(`The example did not start.\n${log}`);
}
