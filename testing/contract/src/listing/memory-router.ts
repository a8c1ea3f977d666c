import type { UrlBridge } from '@cribble/core/reactive';

export interface MemoryRouter {
  readonly url: string;
  entries: string[];
  /** While true, a navigation stays pending until `release`. A later one cancels it. */
  isSlow: boolean;
  isRefusing: boolean;
  /** How often a listing has called `read`, and what it has written. */
  reads: number;
  writes: string[];
  listeners: Set<() => void>;
  navigate: (url: string) => void;
  back: () => void;
  /** Ends the pending navigation. */
  release: () => void;
  /** A new object with each call, as one written inline is. */
  bridge: () => UrlBridge;
}

export function createMemoryRouter(firstUrl: string): MemoryRouter {
  let key = 0;
  let pending: { url: string; arrive: () => void; end: () => void } | undefined;
  const emit = () => [...router.listeners].forEach((listener) => listener());

  function release(): void {
    const navigation = pending;
    pending = undefined;
    if (navigation && !router.isRefusing) {
      navigation.arrive();
      key += 1;
    }
    emit();
    navigation?.end();
  }

  function start(url: string, arrive: () => void): Promise<void> {
    pending?.end();
    return new Promise((end) => {
      pending = { url, arrive, end };
      if (router.isSlow) emit();
      else release();
    });
  }

  function navigate(url: string, replace = false): Promise<void> {
    return start(url, () => router.entries.splice(replace ? -1 : router.entries.length, 1, url));
  }

  const router: MemoryRouter = {
    get url() {
      return router.entries.at(-1)!;
    },
    entries: [firstUrl],
    isSlow: false,
    isRefusing: false,
    reads: 0,
    writes: [],
    listeners: new Set(),
    navigate: (url) => void navigate(url),
    back: () => void start(router.entries.at(-2)!, () => router.entries.pop()),
    release,
    bridge: () => ({
      read() {
        router.reads += 1;
        return router.url;
      },
      write(url, { replace }) {
        router.writes.push(url);
        return navigate(url, replace);
      },
      subscribe(listener) {
        router.listeners.add(listener);
        return () => router.listeners.delete(listener);
      },
      pending: () => pending?.url,
      key: () => key,
    }),
  };
  return router;
}
