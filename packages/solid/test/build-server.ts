import { dirname } from 'node:path';
import { build } from 'vite';
import type { TestProject } from 'vitest/node';
import { serverBundle, viteConfig } from './versions.ts';

/** Solid's server has its own runtime and its own output for JSX, so the scenes are bundled with both. */
export async function setup({ config }: TestProject): Promise<void> {
  const major = config.env.MAJOR!;
  await build({
    ...viteConfig(major, true),
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir: dirname(serverBundle(major)),
      rolldownOptions: {
        input: ['test/scene.tsx', 'test/routed-page.tsx'],
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
      },
    },
  });
}
