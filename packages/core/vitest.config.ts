import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/**/*.test.ts'],
    // The SQL is tested against databases, in testing/postgres.
    coverage: { include: ['src/**'], exclude: ['src/sql/**'], skipFull: true, reporter: ['text', 'json'] },
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'tsconfig.test.json' },
  },
});
