import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { decorator: { legacy: true } },
  test: {
    environment: 'jsdom',
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['test/*.test-d.ts'] },
  },
});
