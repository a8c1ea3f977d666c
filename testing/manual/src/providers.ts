import type { FunctionComponent } from 'react';
import { sampleRows } from './render.ts';

/** For each entry that needs a router or another provider above it, a way to put an example's component in one. */
const wrappers: Record<string, (component: never) => Promise<unknown>> = {
  async '@cribble/react/react-router'(component: FunctionComponent) {
    const [{ createElement }, { StaticRouter }] = await Promise.all([import('react'), import('react-router')]);
    return (props: object) => createElement(StaticRouter, { location: '/' }, createElement(component, props));
  },
  async '@cribble/react/tanstack-router'(component: FunctionComponent) {
    const [{ createElement }, tanstack] = await Promise.all([import('react'), import('@tanstack/react-router')]);
    const history = tanstack.createMemoryHistory();
    const router = tanstack.createRouter({ routeTree: tanstack.createRootRoute(), history });
    return (props: object) =>
      createElement(tanstack.RouterContextProvider, { router, children: createElement(component, props) });
  },
  async '@tanstack/react-query'(component: FunctionComponent) {
    const [{ createElement }, query] = await Promise.all([import('react'), import('@tanstack/react-query')]);
    const client = new query.QueryClient({ defaultOptions: { queries: { initialData: sampleRows } } });
    return (props: object) => createElement(query.QueryClientProvider, { client }, createElement(component, props));
  },
  async '@cribble/vue/router'(component: import('vue').ComponentOptions) {
    const [{ h, provide }, vueRouter] = await Promise.all([import('vue'), import('vue-router')]);
    const routes = [{ path: '/', component }];
    const router = vueRouter.createRouter({ history: vueRouter.createMemoryHistory(), routes });
    await router.push('/');
    return {
      props: component.props,
      setup(props: object) {
        provide(vueRouter.routerKey, router);
        return () => h(component, props);
      },
    };
  },
  async '@cribble/solid/router'(component: import('solid-js').Component) {
    const [{ createComponent }, { createRouter }] = await Promise.all([import('solid-js'), import('@solidjs/router')]);
    return (props: object) => {
      const Router = createRouter({ routes: [{ path: '/', component: () => createComponent(component, props) }] });
      return createComponent(Router, { url: '/' });
    };
  },
};

/** The component inside the provider whose entry the code imports, if any. */
export async function withProvider(code: string, component: unknown): Promise<unknown> {
  const entry = Object.keys(wrappers).find((name) => code.includes(`'${name}'`));
  return entry ? wrappers[entry]!(component as never) : component;
}
