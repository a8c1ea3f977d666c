// Solid Router 1 under the names of test/v2/router.tsx.
import { createMemoryHistory, MemoryRouter, Route, StaticRouter } from '@solidjs/router';
import { Suspense, type Component, type ParentProps } from 'solid-js';
import { isServer } from 'solid-js/web';

export { createAsync } from '@solidjs/router';

export function createApp(Page: Component, url: string) {
  const history = createMemoryHistory();
  if (!isServer) history.set({ value: url, replace: true });
  const root = (props: ParentProps) => <Suspense>{props.children}</Suspense>;
  const App = () =>
    isServer ? (
      <StaticRouter url={url} root={root}>
        <Route path="/products" component={Page} />
      </StaticRouter>
    ) : (
      <MemoryRouter history={history} root={root}>
        <Route path="/products" component={Page} />
      </MemoryRouter>
    );
  return { history, App };
}
