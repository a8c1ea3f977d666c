import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import getPort from 'get-port';
import { build, preview } from 'vite';
import { vi } from 'vitest';
import type { Shop } from './shop.ts';

const HOST = '127.0.0.1';
const built = new Set<string>();

/** Runs the production build of an example: Node with `args`, in the example's folder. */
export function example(folder: string, args: string[], env: Record<string, string> = {}): Shop['start'] {
  return async () => {
    const port = String(await getPort({ host: HOST }));
    const origin = `http://${HOST}:${port}`;
    const server = spawn(process.execPath, args, {
      cwd: join(import.meta.dirname, '../../../examples', folder),
      env: { PATH: process.env.PATH, NODE_ENV: 'production', PORT: port, HOST, ORIGIN: origin, ...env },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const exited = once(server, 'exit');
    async function stop(): Promise<void> {
      server.kill('SIGKILL');
      await exited;
    }

    const answers = () => fetch(`${origin}/products`).then(Boolean, () => false);
    try {
      await vi.waitUntil(() => server.exitCode !== null || answers(), { timeout: 60_000, interval: 100 });
      if (server.exitCode !== null) throw new Error(`examples/${folder} did not start. Has it been built?`);
    } catch (error) {
      await stop();
      throw error;
    }
    return { origin, stop };
  };
}

/** Builds a folder of fixtures/ for production, once, and serves it. Its loaders get the suite's products. */
export function fixture(folder: string): Shop['start'] {
  const root = join(import.meta.dirname, '../fixtures', folder);
  const config = { root, logLevel: 'error', publicDir: join(import.meta.dirname, '../public') } as const;
  return async () => {
    if (!built.has(folder)) {
      // Vitest has set it to "test", for which the frameworks would be built as in development.
      process.env.NODE_ENV = 'production';
      await build(config);
      built.add(folder);
    }
    const server = await preview({ ...config, preview: { host: HOST, port: 0 } });
    return { origin: new URL(server.resolvedUrls!.local[0]!).origin, stop: () => server.close() };
  };
}
