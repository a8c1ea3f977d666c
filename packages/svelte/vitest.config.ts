import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';
import { sveltePlugin } from './test/svelte-plugin.ts';

const source = fileURLToPath(new URL('src/index.ts', import.meta.url));
const alias = [...sourceAliases, { find: /^@cribble\/svelte$/, replacement: source }];

export default defineConfig({
  resolve: { alias, conditions: ['browser'] },
  test: {
    environment: 'jsdom',
    testTimeout: 30_000,
    server: { deps: { inline: [/svelte/] } },
    projects: [
      { extends: true, plugins: [sveltePlugin('current')], test: { name: 'current', env: { SVELTE: 'current' } } },
      {
        extends: true,
        plugins: [sveltePlugin('oldest')],
        test: {
          name: 'oldest',
          env: { SVELTE: 'oldest' },
          include: ['test/{bindings.svelte,contract,stores.svelte,example,listing}.test.ts'],
        },
      },
    ],
  },
});
