export default [
  ['react', 'dist/index.js'],
  ['preact', 'dist/preact.js'],
].map(([framework, path]) => ({
  name: `useFilter for ${framework}, with the core`,
  path,
  import: '{ useFilter }',
  gzip: true,
  limit: '11500 B',
  // size-limit leaves out every peer dependency, and the core is one.
  modifyRolldownConfig: (config) => ({ ...config, external: [framework, 'preact/hooks'] }),
}));
