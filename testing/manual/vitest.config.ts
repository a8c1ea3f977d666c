import { join } from 'node:path';
import solid from '@solidjs/vite-plugin';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

const standIn = (name: string): string => join(import.meta.dirname, 'src/stand-ins', `${name}.ts`);

export default defineConfig({
  plugins: [
    solid({ include: /\.solid\.tsx$|@solidjs\/router\/.*\.jsx$/, ssr: true, refresh: false }),
    svelte({ configFile: false }),
    vue(),
  ],
  // These routers run only inside an app that they have built. testing/routers has the real ones.
  resolve: {
    alias: [
      { find: 'next/navigation.js', replacement: standIn('next') },
      { find: /^\$app\/.*/, replacement: standIn('sveltekit') },
    ],
  },
  oxc: { decorator: { legacy: true } },
  // Solid's plugin would otherwise choose jsdom, and the examples are rendered as on a server.
  test: { environment: 'node', include: ['test/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
