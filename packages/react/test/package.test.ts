// @vitest-environment node
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

/** Runs in plain Node, so that the built packages are loaded as a user's app loads them. */
function run(type: string, load: string): unknown {
  const script = `
    const [cribble, core, react, server] = [${['@cribble/react', '@cribble/core', 'react', 'react-dom/server'].map((name) => `${load}('${name}')`)}];
    const List = () => [
      cribble.useFilter([1, 5, 9], { $gt: 4 }).filtered.join(),
      cribble.useFilter([], { $nope: 1 }).error instanceof core.FilterError,
    ].join(' ');
    console.log(JSON.stringify({ names: Object.keys(cribble).sort(), html: server.renderToString(react.createElement(List)) }));`;
  return JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: root }).toString());
}

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('the %s build has the public exports, and renders', (type, load) => {
  expect(run(type, load)).toEqual({
    names: [
      'FilterError',
      'FilterProvider',
      'filter',
      'useDebouncedFilter',
      'useFilter',
      'useFilteredState',
      'usePaginatedFilter',
    ],
    html: '5,9 true',
  });
});

test.each(['index.js', 'index.cjs'])('%s is a client boundary that names its exports', (file) => {
  const code = readFileSync(join(root, 'dist', file), 'utf8');
  expect(code).toMatch(/^(["']use strict["'];\s*)?["']use client["'];/);
  expect(code).not.toMatch(/export \*|__reExport\(/);
});

test('the core is no client boundary, so the server can call it', () => {
  const script = "import { filter } from '@cribble/core'; console.log(filter([1, 9], { $gt: 5 }).join())";
  const flags = ['--conditions=react-server', '--input-type=module'];
  expect(execFileSync(process.execPath, [...flags, '-e', script], { cwd: root }).toString()).toBe('9\n');
  expect(readFileSync(join(root, '../core/dist/index.js'), 'utf8')).not.toContain('use client');
});
