export default [
  ['useFilter', 'react', 'dist/index.js', '11500 B'],
  ['useFilter', 'preact', 'dist/preact.js', '11500 B'],
  ['useListing', 'react', 'dist/index.js', '24000 B'],
].map(([hook, framework, path, limit]) => ({
  name: `${hook} for ${framework}, with the core`,
  path,
  import: `{ ${hook} }`,
  gzip: true,
  limit,
  // size-limit leaves out every peer dependency, and the core is one.
  modifyRolldownConfig: (config) => ({ ...config, external: [framework, 'preact/hooks'] }),
}));
