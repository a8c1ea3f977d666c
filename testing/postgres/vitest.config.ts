import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
