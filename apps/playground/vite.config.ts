import { basename, dirname, join } from 'node:path';
import angular from '@analogjs/vite-plugin-angular';
import solid from '@solidjs/vite-plugin';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { citiesAsset } from './vite/cities-asset.ts';

const { PORT } = process.env;

export default defineConfig({
  base: './',
  // No fallback to index.html: a missing file is a 404, as on a static host.
  appType: 'mpa',
  plugins: [
    // Preact needs no plugin: its files name it in a @jsxImportSource comment.
    react({ include: '**/src/react/*.tsx' }),
    solid({ include: '**/src/solid/*.tsx' }),
    vue(),
    svelte({ configFile: false }),
    angular({
      tsconfig: join(import.meta.dirname, 'src/angular/tsconfig.json'),
      transformFilter: (_code, id) => id.includes('/src/angular/'),
      jit: false,
    }),
    citiesAsset(),
  ],
  build: {
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // Each framework's chunk is named after its folder, since all six begin at a file called mount.
      output: {
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId ? basename(dirname(facadeModuleId)) : 'shared'}-[hash].js`,
      },
    },
  },
  preview: {
    host: '127.0.0.1',
    port: PORT ? Number(PORT) : undefined,
    strictPort: Boolean(PORT),
    headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self'" },
  },
});
