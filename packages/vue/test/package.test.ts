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
    const [cribble, core, vue] = [${['@cribble/vue', '@cribble/core', 'vue'].map((name) => `${load}('${name}')`)}];
    const expression = vue.ref({ $gt: 4 });
    const { filtered, error } = cribble.useFilter([1, 5, 9], expression);
    const first = filtered.value;
    expression.value = { $gt: 5 };
    const second = filtered.value;
    expression.value = { $nope: 1 };
    console.log(JSON.stringify([Object.keys(cribble).sort(), first, second, error.value instanceof core.FilterError]));`;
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

test('vue-tsc accepts the example, the tests and their expected type errors', { timeout: 180_000 }, () => {
  const args = ['node_modules/vue-tsc/bin/vue-tsc.js', '-p', 'tsconfig.test.json'];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
