import type { FunctionComponent } from 'react';

/** For each router's entry, a way to make an example's component the one page of such a router. */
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

/** The component inside the router whose entry the code imports, if any. */
export async function withRouter(code: string, component: unknown): Promise<unknown> {
  const entry = Object.keys(wrappers).find((name) => code.includes(`'${name}'`));
  return entry ? wrappers[entry]!(component as never) : component;
}
