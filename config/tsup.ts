import type { Options } from 'tsup';

/** What every package built by tsup has in common: ESM and CJS, each with declarations. */
export const libraryBuild: Options = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  clean: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};
