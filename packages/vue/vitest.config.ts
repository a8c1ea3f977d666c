import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';

const source = fileURLToPath(new URL('src/index.ts', import.meta.url));

export default defineConfig({
  resolve: { alias: [...sourceAliases, { find: /^@cribble\/vue$/, replacement: source }] },
  test: {
    environment: 'jsdom',
    testTimeout: 30_000,
    projects: [
      { extends: true, plugins: [vue()], test: { name: 'current', env: { VUE_VERSION: '3.5.' } } },
      {
        extends: true,
        plugins: [vue()],
        resolve: {
          alias: [
            { find: /^vue(?=\/|$)/, replacement: 'vue-3.3' },
            { find: /^vue-router$/, replacement: 'vue-router-4.1' },
          ],
        },
        test: {
          name: 'oldest',
          env: { VUE_VERSION: '3.3.' },
          include: ['test/{contract,composables,listing,router,v-model}.test.ts'],
          setupFiles: ['test/use-oldest-vue.ts'],
        },
      },
    ],
  },
});
