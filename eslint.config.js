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
const sources = ['{packages,testing,apps}/*/src/**/*.{ts,tsx,vue,svelte}'];
const tests = ['**/*.{test,test-d}.{ts,tsx}', '**/{test,tests}/**'];
const svelteFiles = ['**/*.svelte', '**/*.svelte.{js,ts}'];

/** The layers of packages/core/src, lowest first. Each may import those before it. */
const engine = ['types', 'base', 'expression', 'operators', 'compile', 'debug', 'run'];

/** The folder of each entry, and the other entries' folders that it may import besides the engine. */
const entryFolders = {
  public: [],
  indexing: [],
  search: ['indexing'],
  listing: ['indexing', 'search', 'json'],
  json: [],
  fields: ['listing'],
  url: ['listing', 'json'],
  tree: [],
  query: [],
  dialects: [],
  sql: ['listing'],
  reactive: ['indexing', 'listing', 'url'],
};

const coreLayers = new Map([
  ...engine.map((folder, level) => [folder, engine.slice(0, level)]),
  ...Object.entries(entryFolders).map(([folder, others]) => [folder, [...engine, ...others]]),
]);

/** Stock rules against lines that must be read twice. */
const plainCode = {
  curly: ['error', 'multi-line'],
  eqeqeq: 'error',
  'no-bitwise': 'error',
  'no-cond-assign': ['error', 'always'],
  'no-implicit-coercion': 'error',
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-param-reassign': 'error',
  'no-plusplus': ['error', { allowForLoopAfterthoughts: true }],
  'no-return-assign': ['error', 'always'],
  'no-self-compare': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-void': ['error', { allowAsStatement: true }],
  'no-restricted-syntax': [
    'error',
    {
      selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
      message: 'Give the assignment a statement of its own.',
    },
  ],
};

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
  if (!allowed) return `Give ${from.layer}/ its place among the layers, in eslint.config.js.`;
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
  globalIgnores([
    '**/{dist,coverage,.turbo,.angular,.next,.nuxt,.output,.svelte-kit}/',
    '**/next-env.d.ts',
    'examples/sveltekit/build/',
  ]),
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
  { files: ['packages/*/src/**'], rules: plainCode },
  // Its addresses are made from the current one, which has the base path already.
  { files: ['examples/sveltekit/src/lib/Toolbar.svelte'], rules: { 'svelte/no-navigation-without-resolve': 'off' } },
  {
    files: ['packages/core/src/indexing/{bitmap,sorted,columns/letter-set}.ts'],
    rules: { 'no-bitwise': 'off' },
  },
  {
    files: [
      'packages/react/**/*.{ts,tsx}',
      'examples/next/**/*.{ts,tsx}',
      'apps/playground/src/{react,preact}/**/*.{ts,tsx}',
    ],
    extends: [reactHooks.configs.flat.recommended],
    rules: { 'react-hooks/exhaustive-deps': 'error' },
  },
);
