import { dirname } from 'node:path';
import { build } from 'vite';
import type { TestProject } from 'vitest/node';
import { serverBundle, viteConfig } from './versions.ts';

/** Solid's server has its own runtime and its own output for JSX, so the scene is bundled with both. */
export async function setup({ config }: TestProject): Promise<void> {
  const major = config.env.MAJOR!;
  await build({
    ...viteConfig(major, true),
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: 'test/scene.tsx',
      outDir: dirname(serverBundle(major)),
      rolldownOptions: { output: { entryFileNames: '[name].mjs' } },
    },
  });
}
