import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

export default defineConfig({
  ...libraryBuild,
  entry: ['src/index.ts'],
  // Bundling drops the directives of source files.
  banner: { js: "'use client';" },
});
