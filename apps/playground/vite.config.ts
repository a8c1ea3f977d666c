import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { citiesAsset } from './vite/cities-asset.ts';

const { PORT } = process.env;

export default defineConfig({
  base: './',
  // No fallback to index.html: a missing file is a 404, as on a static host.
  appType: 'mpa',
  plugins: [react(), citiesAsset()],
  preview: {
    host: '127.0.0.1',
    port: PORT ? Number(PORT) : undefined,
    strictPort: Boolean(PORT),
    headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self'" },
  },
});
