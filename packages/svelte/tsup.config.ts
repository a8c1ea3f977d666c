import { readFile } from 'node:fs/promises';
import { compileModule } from 'svelte/compiler';
import { defineConfig, type Options } from 'tsup';
import ts from 'typescript';
import { libraryBuild } from '../../config/tsup.ts';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const entry = { index: 'src/index.ts' };

const RUNES = /runes\.svelte\.ts$/;

/** Compiles the runes for the client's runtime, which needs no DOM. */
const compileRunes: Plugin = {
  name: 'compile-runes',
  setup(build) {
    build.onLoad({ filter: RUNES }, async ({ path }) => {
      const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
      const { outputText } = ts.transpileModule(await readFile(path, 'utf8'), { compilerOptions });
      return { contents: compileModule(outputText, { filename: 'runes.svelte.js', generate: 'client' }).js.code };
    });
  },
};

/** Leaves the runes in a file of their own, whose name tells the app's Svelte plugin to compile it. */
const keepRunesApart: Plugin = {
  name: 'keep-runes-apart',
  setup(build) {
    build.onResolve({ filter: RUNES }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: './runes.svelte.js', external: true },
    );
  },
};

export default defineConfig([
  // For Node, and for bundlers without a Svelte plugin. The two builds run side by side, so neither cleans the other's.
  {
    ...libraryBuild,
    entry: { ...entry, kit: 'src/kit/index.ts' },
    external: [/^\$app\//],
    clean: ['!uncompiled/**'],
    esbuildPlugins: [compileRunes],
  },
  // For the `svelte` export condition.
  {
    ...libraryBuild,
    entry: { ...entry, 'runes.svelte': 'src/reactivity/runes.svelte.ts' },
    outDir: 'dist/uncompiled',
    format: 'esm',
    dts: false,
    esbuildPlugins: [keepRunesApart],
  },
]);
