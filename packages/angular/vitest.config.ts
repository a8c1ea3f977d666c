import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';

/** The manual's examples import the package by its name. */
const ownSource = { find: /^@cribble\/angular$/, replacement: join(import.meta.dirname, 'src/index.ts') };

export default defineConfig({
  resolve: { alias: [...sourceAliases, ownSource] },
  oxc: { decorator: { legacy: true } },
  test: {
    environment: 'jsdom',
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['test/*.test-d.ts'] },
  },
});
