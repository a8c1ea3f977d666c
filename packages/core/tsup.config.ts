import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

const subpaths = ['reactive'];

export default defineConfig({
  ...libraryBuild,
  entry: { index: 'src/index.ts', ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])) },
  // Entries share chunks in CJS too, so that there is one FilterError class and one cache.
  splitting: true,
});
