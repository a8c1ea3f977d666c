import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../config/source-aliases.ts';
import { compile } from './test/react-compiler.ts';

const source = fileURLToPath(new URL('src/index.ts', import.meta.url));

export default defineConfig({
  resolve: { alias: [...sourceAliases, { find: /^@cribble\/react$/, replacement: source }] },
  plugins: [
    {
      name: 'compile-the-example',
      enforce: 'pre',
      transform: (code, id) => (id.includes('/test/example/') ? compile(code, id) : undefined),
    },
  ],
  test: { environment: 'jsdom', testTimeout: 30_000 },
});
