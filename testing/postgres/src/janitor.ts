import { spawn } from 'node:child_process';
import { once } from 'node:events';

// Plain JavaScript, so that any Node runs it. The pipe closes however the parent ends, even when it is killed.
const SCRIPT = `
  const [folder, user] = process.argv.slice(1);
  process.stdin.resume().on('close', () => {
    const stop = ['stop', '--pgdata=' + folder + '/data', '--mode=immediate'];
    require('node:child_process').spawnSync(folder + '/native/bin/pg_ctl', stop, { cwd: folder, ...JSON.parse(user) });
    require('node:fs').rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
`;

/** Starts a process that stops the server in `folder` and deletes the folder, when told to or when this process ends. */
export function startJanitor(folder: string, user: { uid?: number; gid?: number }): () => Promise<void> {
  const janitor = spawn(process.execPath, ['--input-type=commonjs', '--eval', SCRIPT, folder, JSON.stringify(user)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const exited = once(janitor, 'exit');
  return async () => {
    janitor.stdin.end();
    const [code] = (await exited) as [number | null];
    if (code !== 0) throw new Error(`Could not clean up after PostgreSQL. Delete ${folder} by hand.`);
  };
}
