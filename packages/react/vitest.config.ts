import { join } from 'node:path';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';
import { compile } from './test/react/react-compiler.ts';

const source = (file: string) => join(import.meta.dirname, 'src', file);

/** One framework's tests on one of its versions. `swaps` puts aliased devDependencies in place of the newest. */
function project(
  framework: 'react' | 'preact',
  major: number,
  swaps: Record<string, string> = {},
): TestProjectInlineConfiguration {
  const isNewest = Object.keys(swaps).length === 0;
  return {
    oxc: { jsx: { runtime: 'automatic', importSource: framework } },
    resolve: {
      alias: [
        ...sourceAliases,
        { find: /^@cribble\/react(\/preact)?$/, replacement: source('index.ts') },
        { find: /^@cribble\/react\/(\w+-router)$/, replacement: source('routers/$1.ts') },
        ...(framework === 'preact' ? [{ find: './framework.ts', replacement: source('framework.preact.ts') }] : []),
        ...Object.entries(swaps).map(([find, replacement]) => ({ find, replacement })),
      ],
    },
    plugins: [
      {
        name: 'compile-the-example',
        enforce: 'pre',
        transform: (code, id) => (id.includes('/test/react/example/') ? compile(code, id) : undefined),
      },
    ],
    test: {
      name: `${framework} ${major}`,
      include: [`test/${framework}/*.test.{ts,tsx}`],
      // React 18 has neither Activity nor the compiler's runtime.
      exclude: major === 18 ? ['**/{activity,example}.test.tsx'] : [],
      environment: 'jsdom',
      env: { MAJOR: String(major), SWAPS: JSON.stringify(swaps) },
      setupFiles: isNewest ? [] : ['test/swap-packages.ts'],
      testTimeout: 30_000,
      typecheck: {
        enabled: isNewest,
        include: [`test/${framework}/*.test-d.{ts,tsx}`],
        tsconfig: framework === 'preact' ? 'test/preact/tsconfig.json' : 'tsconfig.test.json',
      },
    },
  };
}

/** The router tests on React 19, or only React Router's on an older version of it. */
function routersProject(olderMajor?: number): TestProjectInlineConfiguration {
  const base = project('react', 19, olderMajor ? { 'react-router': `react-router-${olderMajor}` } : {});
  const name = olderMajor ? `react-router ${olderMajor}` : 'routers';
  const include = [`test/routers/${olderMajor ? 'react-router' : '*'}.test.tsx`];
  return { ...base, test: { ...base.test, name, include, typecheck: { enabled: false } } };
}

export default defineConfig({
  test: {
    projects: [
      project('react', 19),
      project('react', 18, { react: 'react-18', 'react-dom': 'react-dom-18' }),
      routersProject(),
      routersProject(7),
      routersProject(6),
      project('preact', 11),
      project('preact', 10, { preact: 'preact-10' }),
      { test: { name: 'package', include: ['test/package.test.ts'], testTimeout: 30_000 } },
    ],
  },
});
