// Checks the built packages, and the playground's source, for syntax and built-ins that the oldest browsers lack.
import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { describe, test } from 'node:test';
import { ESLint } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import vueParser from 'vue-eslint-parser';
import { browserRules, PATTERN_PIECE } from './browser-check/rules.mjs';
import { publishedPackages, root } from './lib/workspace.mjs';

const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: true,
  allowInlineConfig: false,
  overrideConfig: [
    ...svelte.configs.base,
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: tseslint.parser } },
    { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
    { files: ['**/*.{vue,svelte}'], languageOptions: { parserOptions: { parser: tseslint.parser } } },
    { ...browserRules, languageOptions: { globals: globals.browser } },
  ],
});

/** The source file that a line of a bundle came from, which esbuild names in a comment above its code. */
function originOf(bundle, line) {
  const above = bundle.split('\n').slice(0, line);
  return above.findLast((text) => /^\/\/ \S+\.[jt]s$/.test(text))?.slice(3);
}

function problemsIn({ filePath, source, messages }) {
  return messages.flatMap(({ line, message }) => {
    const origin = originOf(source, line);
    // The patterns that sql/ puts together are run by PostgreSQL.
    if (message === PATTERN_PIECE && origin?.startsWith('src/sql/')) return [];
    return `${relative(root, filePath)}:${line}${origin ? ` (${origin})` : ''}: ${message}`;
  });
}

async function assertRuns(files) {
  const problems = (await eslint.lintFiles(files)).flatMap(problemsIn);
  assert.ok(problems.length === 0, problems.join('\n'));
}

describe('the oldest browsers have all that is used by', () => {
  for (const { id, manifest } of publishedPackages()) {
    test(manifest.name, () => assertRuns(`packages/${id}/dist/**/*.{js,mjs,cjs}`));
  }
  test('the playground', () => assertRuns('apps/playground/src/**/*.{ts,tsx,vue,svelte}'));
});

describe('the check', () => {
  const check = async (code, file = 'sample.js') =>
    (await eslint.lintText(code, { filePath: file })).flatMap(problemsIn);

  const tooNew = [
    ['/(?<!a)b/.test(text)', /lookbehind/i],
    ['new RegExp("(?<=a)b")', /lookbehind/i],
    ['const pattern = `(?<=${edge})b`', /regular expression/],
    ['const pattern = "(?i:" + word + ")"', /regular expression/],
    ['// src/sql/text.ts\n/(?<=a)b/.test(text)', /lookbehind/i],
    ['new RegExp(pattern, "v")', /'v' flag/],
    ['class Box { static { open(); } }', /static block/],
    ['rows.toSorted()', /toSorted/],
    ['[1].with(0, 2)', /with/],
    ['new Map().values().map(String)', /Iterator/],
    ['Object.groupBy(rows, keyOf)', /groupBy/],
    ['new Intl.Segmenter()', /Segmenter/],
    ['new Intl.NumberFormat("en", { roundingMode: "floor" })', /option of Intl/],
    ['AbortSignal.timeout(5)', /AbortSignal/],
    ['if (isBusy) requestIdleCallback(work)', /requestIdleCallback/],
    ['<script setup lang="ts">rows.toSorted();</script>', /toSorted/, 'Sample.vue'],
    ['<script lang="ts">rows.toSorted();</script>', /toSorted/, 'Sample.svelte'],
  ];
  for (const [code, message, file] of tooNew) {
    test(`refuses ${JSON.stringify(code)}`, async () => assert.match((await check(code, file)).join(), message));
  }

  test('accepts what they have', async () => {
    const code = 'Object.hasOwn(rows.map(String).at(-1), /(?<letter>\\p{L})(?=a)/su); class Box { #size = 0; }';
    assert.deepEqual(await check(code), []);
  });
});
