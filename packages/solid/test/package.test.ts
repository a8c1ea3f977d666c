import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

describe.each(['solid-js', 'solid-js-1'])('on %s', (solid) => {
  // In plain Node, so that the built packages are loaded as a user's app loads them.
  test.each([
    ['module', 'await import'],
    ['commonjs', 'require'],
  ])('the %s build has the public exports, and filters', (type, load) => {
    const script = `
      process.getBuiltinModule('module').registerHooks({
        resolve: (name, context, next) => next(name === 'solid-js' ? '${solid}' : name, context),
      });
      const [cribble, core, solid] = [${['@cribble/solid', '@cribble/core', 'solid-js'].map((name) => `${load}('${name}')`)}];
      console.log(JSON.stringify({
        names: Object.keys(cribble).sort(),
        isSolid1: 'batch' in solid,
        page: cribble.usePaginatedFilter(() => [1, 5, 9], { $gt: 4 }).paginatedResults(),
        sharesTheCore: cribble.useFilter([], { $nope: 1 }).error() instanceof core.FilterError,
      }));`;
    const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: root });
    expect(JSON.parse(output.toString())).toEqual({
      names: [
        'FilterError',
        'FilterProvider',
        'filter',
        'useDebouncedFilter',
        'useFilter',
        'useFilteredState',
        'useListing',
        'usePaginatedFilter',
      ],
      isSolid1: solid === 'solid-js-1',
      page: [5, 9],
      sharesTheCore: true,
    });
  });
});

// Node refuses a missing named import above, but only a bundler minds one that is read from a namespace.
test('Solid is imported by name alone', () => {
  expect(readFileSync(join(root, 'dist/index.js'), 'utf8')).not.toContain('import *');
});
