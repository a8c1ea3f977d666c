import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

export default defineConfig({
  ...libraryBuild,
  entry: {
    index: 'src/index.ts',
    next: 'src/routers/next/index.ts',
    'react-router': 'src/routers/react-router.ts',
    'tanstack-router': 'src/routers/tanstack-router.ts',
  },
  // Bundling drops the directives of source files.
  banner: { js: "'use client';" },
});
