import type { UserConfig } from 'vite';

const { PORT } = process.env;

/** How the built page is served, by `npm start` and in the tests alike. */
export default {
  // No fallback to index.html: a missing file is a 404, as on a static host.
  appType: 'mpa',
  preview: {
    host: '127.0.0.1',
    port: PORT ? Number(PORT) : undefined,
    strictPort: Boolean(PORT),
    headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self'" },
  },
} satisfies UserConfig;
