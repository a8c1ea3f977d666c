import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';

const root = join(import.meta.dirname, '../..');

/** Serves the built page on a free port, with its content security policy. */
export async function serveBuiltPage(): Promise<{ address: string; close: () => Promise<void> }> {
  if (!existsSync(join(root, 'dist/index.html'))) throw new Error('The page is not built. Run "npm run build" first.');
  const server = await preview({
    root,
    // The build's plugins take seconds to import, and serving needs none of them.
    configFile: join(root, 'vite/serving.ts'),
    // A subfolder, which only relative asset paths survive.
    base: '/some/folder/',
    preview: { port: 0 },
    logLevel: 'warn',
  });
  return { address: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
