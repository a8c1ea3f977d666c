import { flushSync } from 'react-dom';
import type { Batch, Feed } from './feed.ts';

const MILLISECONDS_BETWEEN_BATCHES = 100;

/** A batch that was delivered. */
export interface Update {
  changes: number;
  /** From its arrival until the DOM showed it. */
  milliseconds: number;
}

export interface Socket {
  /** Delivers batches until the function that it returns is called. */
  subscribe: (listener: (batch: Batch) => void) => () => void;
  setPaused: (paused: boolean) => void;
  /** Empties the record of updates, and returns what it held. */
  takeUpdates: () => Update[];
}

/** Stands in for a server's socket, and times each update. It sends nothing while the page is hidden. */
export function createSocket(feed: Feed): Socket {
  const updates: Update[] = [];
  let isPaused = false;

  function deliver(listener: (batch: Batch) => void) {
    if (isPaused || document.hidden) return;
    const batch = feed.nextBatch();
    const start = performance.now();
    // Renders at once, so that the time covers the edit, the query and React's work.
    flushSync(() => listener(batch));
    updates.push({ changes: batch.put.length + batch.remove.length, milliseconds: performance.now() - start });
  }

  return {
    subscribe(listener) {
      const timer = setInterval(() => deliver(listener), MILLISECONDS_BETWEEN_BATCHES);
      return () => clearInterval(timer);
    },
    setPaused(paused) {
      isPaused = paused;
    },
    takeUpdates: () => updates.splice(0),
  };
}
