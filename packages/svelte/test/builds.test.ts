// @vitest-environment node
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

const cwd = join(import.meta.dirname, '..');

describe.each(['svelte', 'svelte-5.0'])('with %s', (release) => {
  test.each([
    ['the compiled build in plain Node', [], ''],
    ['the compiled build for a browser', ['browser'], ''],
    ['the runes, compiled for a browser,', ['svelte', 'browser'], 'client'],
    ['the runes, compiled for a server,', ['svelte'], 'server'],
  ])('%s must follow stores, actions, timers and sources', (_, conditions, generate) => {
    const flags = [...conditions.map((name) => `--conditions=${name}`), '--import=./test/built/load.mjs'];
    const env = { ...process.env, RELEASE: release, GENERATE: generate };
    const output = execFileSync(process.execPath, [...flags, 'test/built/use.mjs'], { cwd, env, encoding: 'utf8' });
    expect(JSON.parse(output)).toEqual({
      isUncompiled: generate !== '',
      pages: ['1,2', '3,4', '5,6'],
      rowsRead: 12,
      debounced: ['1,2,3', '3'],
      answers: ['', 'page 1', 'page 2'],
      // The server's runes do not react.
      ...(generate !== 'server' && { effectRuns: 1, followsRune: '3' }),
    });
  });
});

test("neither the source nor the build for the `svelte` condition imports Svelte's internals", () => {
  const files = ['src', 'dist/uncompiled']
    .flatMap((folder) => readdirSync(join(cwd, folder), { recursive: true, withFileTypes: true }))
    .filter((item) => item.isFile())
    .map((item) => join(item.parentPath, item.name));
  expect(files).toContain(join(cwd, 'dist/uncompiled/runes.svelte.js'));
  expect(files.filter((file) => readFileSync(file, 'utf8').includes('svelte/internal'))).toEqual([]);
});
