import solid2 from '@solidjs/vite-plugin';
import { join } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';
import solid1 from 'vite-plugin-solid';
import { sourceAliases } from '../../../config/source-aliases.ts';

const root = join(import.meta.dirname, '..');

/** Puts the aliased devDependencies in place of the newest, for the libraries' own imports too. */
const swapPackages: Plugin = {
  name: 'use-solid-1',
  enforce: 'pre',
  resolveId(specifier) {
    const swapped = specifier
      .replace(/^solid-js(?=\/|$)/, '$&-1')
      .replace(/^@solidjs\/testing-library$/, '$&-0')
      .replace(/^@solidjs\/router$/, '$&-1');
    return swapped === specifier ? undefined : this.resolve(swapped, join(root, 'package.json'));
  },
};

/** Compiles the tests for one major version of Solid, ready to hydrate. */
export function viteConfig(major: string, ssr = false): InlineConfig {
  const options = { ssr, solid: { hydratable: true } };
  return {
    root,
    plugins:
      major === '1' ? [swapPackages, solid1({ ...options, hot: false })] : [solid2({ ...options, refresh: false })],
    resolve: {
      alias: [
        ...sourceAliases,
        { find: '@cribble/solid/router', replacement: join(root, 'src/router.ts') },
        { find: '@cribble/solid', replacement: join(root, 'src/index.ts') },
        { find: '#router', replacement: join(root, `test/v${major}/router.tsx`) },
        { find: '#solid', replacement: join(root, `test/v${major}/solid.ts`) },
      ],
    },
  };
}

/** Where the scene lies once it is compiled for the server. */
export const serverBundle = (major: string) => join(root, `node_modules/.cache/server-${major}/scene.mjs`);
