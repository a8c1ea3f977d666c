import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { appendFile, mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { copyBinaries } from './binaries.ts';
import { startJanitor } from './janitor.ts';

/** How to reach a server, in the form that `pg` takes. */
export interface Connection {
  host: string;
  port: number;
  user: string;
  password: string;
  database: string;
}

/** An empty database in a server of its own. `stop` ends the server and deletes its files. */
export interface RunningServer {
  client: pg.Client;
  connection: Connection;
  stop: () => Promise<void>;
}

type SystemUser = { uid: number; gid: number } | undefined;

const HOST = '127.0.0.1';
const run = promisify(execFile);

/** PostgreSQL refuses to run as root. Every system has `nobody`, so no account needs to be made. */
async function serverUser(): Promise<SystemUser> {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag: string) => Number((await run('id', [flag, 'nobody'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function launch(folder: string, user: SystemUser): Promise<Connection> {
  const bin = await copyBinaries(folder);
  const password = randomUUID();
  await writeFile(join(folder, 'password'), password);
  if (user) await run('chown', ['-R', `${user.uid}:${user.gid}`, folder]);

  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C', PGDATA: join(folder, 'data') }, ...user };
  // The built-in locale is the same on every system.
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  const login = ['--username=postgres', '--auth=scram-sha-256', '--pwfile=password'];
  await run(join(bin, 'initdb'), [...locale, ...login, '--no-sync'], options);

  const port = await freePort();
  const settings = {
    listen_addresses: HOST,
    port,
    unix_socket_directories: '',
    timezone: 'UTC',
    // The data is thrown away, so it need not survive a crash.
    fsync: 'off',
    full_page_writes: 'off',
  };
  const lines = Object.entries(settings).map(([name, value]) => `${name} = '${value}'\n`);
  await appendFile(join(folder, 'data/postgresql.conf'), lines.join(''));
  await run(join(bin, 'pg_ctl'), ['start', '--wait', '--log=log'], options);
  return { host: HOST, port, user: 'postgres', password, database: 'postgres' };
}

/** Starts a real PostgreSQL server on a free loopback port, in a temporary folder, and connects to it. */
export async function startServer(): Promise<RunningServer> {
  const user = await serverUser();
  const folder = await mkdtemp(join(tmpdir(), 'cribble-postgres-'));
  const cleanUp = startJanitor(folder, user ?? {});
  try {
    const connection = await launch(folder, user);
    const client = new pg.Client({ ...connection, ssl: false });
    await client.connect();
    return { client, connection, stop: () => client.end().finally(cleanUp) };
  } catch (cause) {
    const log = await readFile(join(folder, 'log'), 'utf8').catch(() => '');
    await cleanUp();
    const hint = `${user ? 'The user "nobody"' : 'You'} must be able to run programs in ${tmpdir()}; TMPDIR picks another folder.`;
    throw new Error(`Could not start PostgreSQL. ${String(cause)}\n${log}\n${hint}`, { cause });
  }
}
