import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

const entries = [
  { entry: '@cribble/react', framework: 'react', renderer: 'react-dom/server', other: 'preact' },
  { entry: '@cribble/react/preact', framework: 'preact', renderer: 'preact-render-to-string', other: 'react' },
];

describe.each(entries)('$entry', ({ entry, framework, renderer, other }) => {
  // In plain Node, so that the built packages are loaded as a user's app loads them.
  test.each([
    ['module', 'await import'],
    ['commonjs', 'require'],
  ])(`as a %s has the public exports, and renders without ${other}`, (type, load) => {
    const script = `
      process.getBuiltinModule('module').registerHooks({
        resolve(name, context, next) {
          if (name.split('/')[0] === '${other}') throw new Error('Loaded ' + name);
          return next(name, context);
        },
      });
      const [cribble, core, framework, server] = [${[entry, '@cribble/core', framework, renderer].map((name) => `${load}('${name}')`)}];
      const List = () => [
        cribble.useFilter([1, 5, 9], { $gt: 4 }).filtered.join(),
        cribble.useFilter([], { $nope: 1 }).error instanceof core.FilterError,
      ].join(' ');
      console.log(JSON.stringify({ names: Object.keys(cribble).sort(), html: server.renderToString(framework.createElement(List)) }));`;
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
      html: '5,9 true',
    });
  });
});

test.each(['js', 'cjs', 'd.ts', 'd.cts'])('preact.%s knows nothing of React', (extension) => {
  const code = readFileSync(join(root, 'dist', `preact.${extension}`), 'utf8');
  expect(code).toMatch(/["']preact["']/);
  expect(code).not.toMatch(/\breact\b|\bReact[A-Z]|use client/);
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
