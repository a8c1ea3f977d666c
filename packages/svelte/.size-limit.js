export default [
  {
    name: 'useFilter, with the core',
    path: 'dist/index.js',
    import: '{ useFilter }',
    gzip: true,
    limit: '12000 B',
    // size-limit leaves out every peer dependency, and the core is one.
    modifyRolldownConfig: (config) => ({ ...config, external: [/^svelte(\/|$)/] }),
  },
];
