import { attempt } from '../../../base/attempt.ts';
import { watchNavigations, type NavigatingWindow } from './browser-navigations.ts';
import type { UrlBridge } from './url-bridge.ts';

/** The core is compiled without the DOM's types. */
interface BrowserWindow extends NavigatingWindow {
  history?: {
    state: unknown;
    pushState: (state: unknown, title: '', url: string) => void;
    replaceState: (state: unknown, title: '', url: string) => void;
  };
}

/** The bridge behind `syncUrl: true`, where there is a window with a history. It serves one listener. */
export function createBrowserBridge(): UrlBridge | undefined {
  const { window } = globalThis as { window?: BrowserWindow };
  if (!window?.history) return undefined;
  const { history } = window;
  return {
    read: () => window.location.href,
    write(url, { replace }) {
      // A sandboxed frame may not write its history, and the list works all the same.
      attempt(() => history[replace ? 'replaceState' : 'pushState'](history.state, '', url));
    },
    ...watchNavigations(window),
  };
}
