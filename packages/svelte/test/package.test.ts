// @vitest-environment node
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const cwd = join(import.meta.dirname, '..');

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('the %s build has the public exports, and works in plain Node', (type, load) => {
  const script = `
    const [cribble, core, { get, writable }] = [${['@cribble/svelte', '@cribble/core', 'svelte/store'].map((name) => `${load}('${name}')`)}];
    const expression = writable({ $gt: 4 });
    const { filtered, error } = cribble.useFilter([1, 5, 9], expression);
    const first = get(filtered);
    expression.set({ $gt: 5 });
    const second = get(filtered);
    expression.set({ $nope: 1 });
    console.log(JSON.stringify([Object.keys(cribble).sort(), first, second, get(error) instanceof core.FilterError]));`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd, encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual([
    [
      'FilterError',
      'filter',
      'provideFilterOptions',
      'useDebouncedFilter',
      'useFilter',
      'useFilteredState',
      'useListing',
      'usePaginatedFilter',
    ],
    [5, 9],
    [9],
    true,
  ]);
});

test('svelte-check accepts the example, the tests and their expected type errors', { timeout: 180_000 }, () => {
  const args = [
    'node_modules/svelte-check/bin/svelte-check',
    '--tsconfig',
    'tsconfig.test.json',
    '--output',
    'machine',
  ];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(stdout).toMatch(/COMPLETED [1-9]\d* FILES 0 ERRORS 0 WARNINGS/);
  expect(status).toBe(0);
});
