import { basename, dirname, join } from 'node:path';
import angular from '@analogjs/vite-plugin-angular';
import solid from '@solidjs/vite-plugin';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { oldestBrowsers } from '../../config/browsers.ts';
import { citiesAsset } from './vite/cities-asset.ts';
import { highlightedSource } from './vite/highlighted-source.ts';
import { quakesAsset } from './vite/quakes-asset.ts';
import serving from './vite/serving.ts';

export default defineConfig({
  ...serving,
  base: './',
  plugins: [
    // Preact needs no plugin: its files name it in a pragma.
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
    quakesAsset(),
    highlightedSource(join(import.meta.dirname, 'src')),
  ],
  build: {
    target: Object.entries(oldestBrowsers).map(([name, version]) => name.toLowerCase() + version),
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // A chunk is named after its folder, since the frameworks and the tabs begin at files that share a name.
      output: {
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId ? basename(dirname(facadeModuleId)) : 'shared'}-[hash].js`,
      },
    },
  },
});
