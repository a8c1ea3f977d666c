// What the tests need under one name from either version of Solid Router.
import { createRouter, memoryHistory } from '@solidjs/router';
import { createMemo, Loading, type Component } from 'solid-js';

export const createAsync = <V,>(load: () => Promise<V>): (() => V | undefined) => createMemo(load);

/** An app with one page and a memory history. On the server the router takes its address from `url`. */
export function createApp(Page: Component, url: string) {
  const history = memoryHistory(url);
  const Router = createRouter({ history, routes: [{ path: '/products', component: Page }] });
  return { history, App: () => <Router url={url}>{(props) => <Loading>{props.children}</Loading>}</Router> };
}
