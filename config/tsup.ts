import type { Options } from 'tsup';

/** What every package built by tsup has in common: ESM and CJS, each with declarations. */
export const libraryBuild: Options = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  clean: true,
  dts: {
    compilerOptions: {
      // tsup sets `baseUrl`, which TypeScript 6 deprecates.
      ignoreDeprecations: '6.0',
      // `npm run typecheck` checks the source. So a build, as in the git install, needs no router installed.
      noCheck: true,
    },
  },
};
