// Each adapter's framework: the packages that a user installs for it, and the least code that runs `useFilter` there.

const renderWith = (framework, renderer) => async (load, adapter, rows, expression) => {
  const [{ createElement }, { renderToString }] = [await load(framework), await load(renderer)];
  const List = () => adapter.useFilter(rows, expression).filtered.join();
  return renderToString(createElement(List)).split(',').map(Number);
};

export const frameworks = {
  react: {
    packages: ['react', 'react-dom', '@types/react'],
    filter: renderWith('react', 'react-dom/server'),
  },
  preact: {
    packages: ['preact', 'preact-render-to-string'],
    filter: renderWith('preact', 'preact-render-to-string'),
  },
  vue: {
    packages: ['vue'],
    filter: (_load, adapter, rows, expression) => adapter.useFilter(rows, expression).filtered.value,
  },
  svelte: {
    packages: ['svelte'],
    async filter(load, adapter, rows, expression) {
      const { get } = await load('svelte/store');
      return get(adapter.useFilter(rows, expression).filtered);
    },
  },
  solid: {
    packages: ['solid-js'],
    filter: (_load, adapter, rows, expression) => adapter.useFilter(rows, expression).filtered(),
  },
  angular: {
    packages: ['core', 'common', 'compiler', 'platform-browser', 'platform-server'].map((name) => `@angular/${name}`),
    hook: 'injectFilter',
    // Without the CLI's linker, the compiler finishes the partly compiled classes.
    preload: '@angular/compiler',
    async filter(load, adapter, rows, expression) {
      const { Component } = await load('@angular/core');
      const { bootstrapApplication } = await load('@angular/platform-browser');
      const { renderApplication } = await load('@angular/platform-server');
      class List {
        result = adapter.injectFilter(rows, expression);
      }
      Component({ selector: 'app-list', template: '[{{ result.filtered() }}]' })(List);
      const bootstrap = (context) => bootstrapApplication(List, { providers: [] }, context);
      const html = await renderApplication(bootstrap, { document: '<app-list></app-list>' });
      return JSON.parse(html.match(/\[[\d,]*\]/)[0]);
    },
  },
};
