import { defineConfig } from 'tsup';
import { libraryBuild } from '../../config/tsup.ts';

// Only flattens what ngc wrote: classes that another compiler has built fail in an app's AOT build.
export default defineConfig({
  ...libraryBuild,
  format: 'esm',
  entry: {
    'fesm2022/cribble-angular': '.angular/build/index.js',
    'fesm2022/cribble-angular-router': '.angular/build/router/index.js',
  },
  outExtension: () => ({ js: '.mjs' }),
  // The declarations stay as ngc wrote them: bundling would turn `export type *` into a promise of values.
  dts: false,
  clean: false,
  esbuildOptions(options) {
    // Angular's linker finds its work by searching the text for "ɵɵngDeclare", which must not be escaped.
    options.charset = 'utf8';
  },
});
