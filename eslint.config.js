import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const root = import.meta.dirname;
const sources = ['{packages,apps}/*/src/**/*.{ts,tsx,vue,svelte}'];
const tests = ['**/*.{test,test-d}.{ts,tsx}', '**/{test,tests}/**'];
const svelteFiles = ['**/*.svelte', '**/*.svelte.{js,ts}'];

const evaluation = ['types', 'expression', 'operators', 'evaluate'];
const subpaths = ['indexing', 'search', 'listing', 'url', 'tree', 'json', 'query', 'dialects', 'sql'];

/** Each folder of packages/core/src, and the folders that it may import besides itself. */
const coreLayers = new Map([
  ['types', []],
  ['expression', ['types']],
  ['operators', ['types', 'expression']],
  ['evaluate', ['types', 'expression', 'operators']],
  ['helpers', evaluation],
  ...subpaths.map((folder) => [folder, [...evaluation, ...subpaths]]),
  ['reactive', [...evaluation, ...subpaths]],
]);

const coreManifest = JSON.parse(readFileSync(join(root, 'packages/core/package.json'), 'utf8'));
const coreEntries = Object.keys(coreManifest.exports).map((entry) => coreManifest.name + entry.slice(1));

/** Where a file lies. `layer` is its folder in src; an entry file directly in src has none. */
function locate(file) {
  const [group, name, folder, ...rest] = relative(root, file).split(sep);
  return { workspace: `${group}/${name}`, inSource: folder === 'src', layer: rest.length > 1 ? rest[0] : undefined };
}

function problemInCore(from, to) {
  if (to?.workspace !== from.workspace || !to.inSource) return 'The core imports nothing outside its own src folder.';
  if (from.layer === undefined || from.layer === to.layer) return undefined;
  const allowed = coreLayers.get(from.layer);
  if (!allowed) return `Give ${from.layer}/ its place in coreLayers, in eslint.config.js.`;
  if (allowed.includes(to.layer)) return undefined;
  return `${from.layer}/ may import only ${[...new Set([from.layer, ...allowed])].join('/, ')}/.`;
}

function problemOutsideCore(from, to, specifier) {
  if (to && to.workspace !== from.workspace) return 'Import another package by its name, not by a path.';
  if (/^@cribble\/core(\/|$)/.test(specifier) && !coreEntries.includes(specifier)) {
    return `The core publishes only ${coreEntries.join(', ')}.`;
  }
  return undefined;
}

/** Resolves each import, because a pattern on its text cannot tell ../types from ../../types. */
const importDirection = {
  meta: { type: 'problem', schema: [], messages: { wrongWay: 'Cannot import "{{specifier}}" here. {{problem}}' } },
  create(context) {
    const from = locate(context.filename);
    const findProblem = from.workspace === 'packages/core' ? problemInCore : problemOutsideCore;

    function check({ source }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string') return;
      const path = resolve(dirname(context.filename), specifier);
      // A path without an extension may name a folder's index.
      const to = specifier.startsWith('.') ? locate(/\.\w+$/.test(path) ? path : join(path, 'index')) : undefined;
      const problem = findProblem(from, to, specifier);
      if (problem) context.report({ node: source, messageId: 'wrongWay', data: { specifier, problem } });
    }

    return { 'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/', '**/.turbo/', '**/.angular/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  // Vue's larger sets add layout rules, which are Prettier's job.
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']], rules: { 'vue/multi-word-component-names': 'off' } },
  { files: svelteFiles, extends: [svelte.configs.recommended, svelte.configs.prettier] },
  {
    files: ['**/*.vue', ...svelteFiles],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    // What typescript-eslint sets for .ts files. Svelte declares props with `let`, though nothing assigns them.
    rules: { ...tseslint.configs.eslintRecommended.rules, 'prefer-const': 'off' },
  },
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    // no-implied-eval looks only at timers that are declared as globals.
    languageOptions: { globals: globals.node },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Users extend some interfaces by declaration merging, so those start out empty.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    files: sources,
    ignores: tests,
    plugins: { cribble: { rules: { 'import-direction': importDirection } } },
    rules: {
      'cribble/import-direction': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-explicit-any': 'error',
    },
  },
  {
    files: ['packages/react/**/*.{ts,tsx}', 'apps/playground/src/{react,preact}/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'react-hooks/exhaustive-deps': 'error' },
  },
);
