import { attempt } from '../../base/attempt.ts';
import { createTimer } from '../timer.ts';

/** The parts of `window` that `syncUrl` uses. */
export interface Browser {
  location: { href: string; search: string; hash: string };
  history: { state: unknown } & Record<'pushState' | 'replaceState', (state: unknown, title: '', url: string) => void>;
  addEventListener: (type: 'popstate', listener: () => void) => void;
  removeEventListener: (type: 'popstate', listener: () => void) => void;
}

/** The window, where there is one with a history. */
export function currentBrowser(): Browser | undefined {
  const { window } = globalThis as { window?: Browser };
  return window?.history && window;
}

/** Browsers refuse a page that writes its history too often, so a long gesture is written only at intervals. */
const PROMPT_WRITES = 20;
const INTERVAL = 400;

export interface HistoryWriter {
  /** Adds an entry with this query, or replaces the last one if that belongs to the same gesture. */
  write: (query: () => string, gesture: string | undefined) => void;
  /** Ends the gesture, and drops a write that is still waiting. */
  stop: () => void;
}

export function createHistoryWriter(browser: Browser, onWritten: () => void): HistoryWriter {
  let run: { gesture: string | undefined; href: string; writes: number } | undefined;
  let waiting: { query: () => string } | undefined;
  const timer = createTimer(flush);

  function put(method: 'pushState' | 'replaceState', query: string): string {
    const { location, history } = browser;
    const url = location.href.replace(/[?#].*/, '') + (query && `?${query}`) + location.hash;
    // A sandboxed frame may not write its history, and the list works all the same.
    attempt(() => history[method](history.state, '', url));
    onWritten();
    return browser.location.href;
  }

  function flush(): void {
    if (waiting && run?.href === browser.location.href) run.href = put('replaceState', waiting.query());
    waiting = undefined;
    timer.stop();
  }

  return {
    stop() {
      run = undefined;
      flush();
    },
    write(query, gesture) {
      if (gesture && run?.gesture === gesture && run.href === browser.location.href) {
        waiting = { query };
        if (++run.writes > PROMPT_WRITES) timer.follow(run as object, INTERVAL);
        else flush();
      } else {
        flush();
        run = { gesture, href: put('pushState', query()), writes: 1 };
      }
    },
  };
}
