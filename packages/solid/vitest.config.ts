import { defineConfig } from 'vitest/config';
import { serverBundle, viteConfig } from './test/versions.ts';

export default defineConfig({
  test: {
    projects: [
      ...['1', '2'].map((major) => ({
        ...viteConfig(major),
        test: {
          name: `solid ${major}`,
          include: ['test/*.test.{ts,tsx}', `test/v${major}/*.test.tsx`],
          exclude: ['test/package.test.ts'],
          environment: 'jsdom',
          env: { MAJOR: major, SERVER_BUNDLE: serverBundle(major) },
          globalSetup: 'test/build-server.ts',
          // Node would load Solid's server build, and always that of the newest version.
          server: { deps: { inline: [/solid-js|@solidjs/] } },
          typecheck: {
            enabled: true,
            include: ['test/*.test-d.tsx'],
            tsconfig: major === '1' ? 'test/v1/tsconfig.json' : 'tsconfig.test.json',
          },
          testTimeout: 30_000,
        },
      })),
      {
        test: {
          name: 'package',
          include: ['test/package.test.ts'],
          testTimeout: 30_000,
        },
      },
    ],
  },
});
