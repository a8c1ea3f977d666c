import type { UrlBridge } from '../../src/reactive/index.ts';

export type Router = ReturnType<typeof createRouter>;

/** A router on the fake clock. As in real ones, a navigation cancels the one that is pending. */
export function createRouter(firstUrl: string, latency = 0) {
  const listeners = new Set<() => void>();
  let at = 0;
  let cancel = () => {};

  function start(url: string, arrive: () => void): Promise<void> {
    cancel();
    return new Promise((resolve) => {
      const finish = () => {
        cancel();
        router.pending = undefined;
        if (!router.refuses(url)) {
          arrive();
          router.key += 1;
        }
        router.emit();
      };
      const timer = router.latency > 0 ? setTimeout(finish, router.latency) : undefined;
      cancel = () => {
        clearTimeout(timer);
        resolve();
      };
      if (!timer) return finish();
      router.pending = url;
      router.emit();
    });
  }

  const router = {
    entries: [firstUrl],
    latency,
    pending: undefined as string | undefined,
    key: 0,
    listeners,
    /** What the listings have asked for. */
    writes: [] as string[],
    refuses: (_url: string) => false,
    respell: (url: string) => url,
    get url() {
      return router.entries[at]!;
    },
    emit: () => [...listeners].forEach((listener) => listener()),
    navigate(to: string, { replace = false } = {}) {
      const url = router.respell(to);
      return start(url, () => {
        if (!replace) at += 1;
        router.entries.splice(at, replace ? 1 : Infinity, url);
      });
    },
    go(steps: number) {
      const index = at + steps;
      const url = router.entries[index];
      if (url !== undefined) void start(url, () => (at = index));
    },
  };
  return router;
}

function write(router: Router, url: string, options: { replace: boolean }): Promise<void> {
  router.writes.push(url);
  return router.navigate(url, options);
}

/** The least that a bridge can be. */
const plain = (router: Router): UrlBridge => ({
  read: () => router.url,
  write: (url, options) => write(router, url, options),
  subscribe(listener) {
    router.listeners.add(listener);
    return () => router.listeners.delete(listener);
  },
});

const full = (router: Router): UrlBridge => ({
  ...plain(router),
  pending: () => router.pending,
  key: () => router.key,
});

/** The ways in which routers let a bridge be written. Each call gives a new object, as each render does. */
export const bridges = {
  plain,
  full,
  withoutPromise: (router: Router): UrlBridge => ({
    ...full(router),
    write: (url, options) => void write(router, url, options),
  }),
  /** As a router's hooks give it: as old as the last render. */
  snapshot(router: Router): UrlBridge {
    const { url, pending, key } = router;
    return { read: () => url, pending: () => pending, key: () => key, write: plain(router).write };
  },
};
