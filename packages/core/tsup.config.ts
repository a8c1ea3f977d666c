import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';
import { coreSubpaths } from '../../scripts/lib/manifests.mjs';
import manifest from './package.json' with { type: 'json' };

const subpaths: string[] = coreSubpaths(manifest);

export default defineConfig({
  ...libraryBuild,
  entry: { index: 'src/index.ts', ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])) },
  // Entries share chunks in CJS too, so that there is one FilterError class and one cache.
  splitting: true,
  // scripts/core-declarations.mjs emits them.
  dts: false,
  plugins: [
    {
      // No chunk has a side effect, and esbuild warns of each such import in an app that links the package.
      name: 'drop-bare-imports',
      renderChunk: (code) => ({ code: code.replaceAll(/^import "\.\/chunk-\w+\.js";\n/gm, '') }),
    },
  ],
});
