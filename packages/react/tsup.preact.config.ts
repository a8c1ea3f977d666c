import { join } from 'node:path';
import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

/** The same source on Preact. The plugin swaps the framework in the code, and `moduleSuffixes` in the declarations. */
export default defineConfig({
  ...libraryBuild,
  entry: { preact: 'src/index.ts' },
  tsconfig: 'tsconfig.preact.json',
  // The build for React has just filled the same folder.
  clean: false,
  esbuildPlugins: [
    {
      name: 'use-preact',
      setup: (build) =>
        build.onResolve({ filter: /\/framework\.ts$/ }, ({ resolveDir }) => ({
          path: join(resolveDir, 'framework.preact.ts'),
        })),
    },
  ],
});
