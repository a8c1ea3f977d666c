import { isFunction, isObject } from '../../../base/values.ts';
import type { Captured } from '../../stages/capture.ts';
import { createTimer } from '../../timer.ts';
import { isSamePage, type Links } from './links.ts';
import type { UrlBridge } from './url-bridge.ts';

/** Browsers refuse a page that writes its history too often, so a long gesture is throttled after this many writes. */
const UNTHROTTLED_WRITES = 20;
const THROTTLE_INTERVAL = 400;
/** How long the next write waits for the echo of one that gave no promise. */
const ECHO_TIMEOUT = 2000;
/** A bridge without `subscribe` may be as old as the last render, which can come this long after the router is done. */
const RENDER_TIMEOUT = 250;

/** A change of the address. Its echo is the moment at which the bridge shows it. */
export interface Change {
  url: string;
  state: Captured;
  gesture: string | undefined;
}

interface Write extends Change {
  /**
   * - `running`: its promise has not settled.
   * - `unconfirmed`: it gave no promise, and is over with its echo.
   * - `overdue`: the same, but the next write waits for it no longer.
   * - `rendering`: its promise has settled, and the next render may bring the echo.
   * - `over`: the router is done with it.
   */
  status: 'running' | 'unconfirmed' | 'overdue' | 'rendering' | 'over';
  hasEchoed: boolean;
  /** Whether the bridge has reported it as pending, so that the end of that is its end. */
  wasPending: boolean;
}

/**
 * Makes one write at a time, so that echoes cannot overtake each other, and a write replaces an entry of the history
 * only if that entry is known to be its gesture's.
 */
export interface Writer {
  write: (bridge: UrlBridge, change: Change) => void;
  /** Whether the next write has to wait for the last. */
  isBusy: () => boolean;
  /** Whether the last write may still change the address. */
  isOpen: () => boolean;
  isThrottled: (gesture: string | undefined) => boolean;
  /** Whether a write whose echo may still come leads to this address. */
  expects: (url: string) => boolean;
  /** If the address is the echo of a write, returns the state that was written. */
  takeEcho: (url: string) => Captured | undefined;
  /** Closes the last write if it is over. Call it after each look at the bridge, with the pending address. */
  update: (pending: string | undefined) => void;
  /** Stops waiting for the last write, which another navigation has overtaken. */
  abandon: () => void;
  /** From now on no address is an echo. */
  forget: () => void;
  /** The next write adds an entry to the history, whatever its gesture. */
  endGesture: () => void;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> => isObject(value) && isFunction(value.then);

/** `onChange` is called when time or a promise has changed what the writer would answer. */
export function createWriter(links: Links, onChange: () => void): Writer {
  let last: Write | undefined;
  /** Earlier writes without an echo. Most were cancelled, but a router may yet carry one out. */
  let unechoed: Write[] = [];
  /** The gesture that the current entry of the history belongs to. */
  let entry: { gesture: string | undefined; writes: number } | undefined;
  let isPausing = false;

  const pauseTimer = createTimer(() => {
    isPausing = false;
    onChange();
  });
  const echoTimer = createTimer((write: Write) => {
    write.status = write.status === 'unconfirmed' ? 'overdue' : 'over';
    onChange();
  });

  const continuesEntry = (gesture: string | undefined): boolean => gesture !== undefined && gesture === entry?.gesture;

  function writeTo(url: string): Write | undefined {
    return [last, ...unechoed].find(
      (write) => write && isSamePage(write.url, url) && links.paramsAt(write.url) === links.paramsAt(url),
    );
  }

  function close(): void {
    if (last && !last.hasEchoed) unechoed.push(last);
    last = undefined;
    echoTimer.stop();
  }

  function endAfter(promise: PromiseLike<unknown>, write: Write, mayLag: boolean): void {
    const end = (status: Write['status']): void => {
      if (write !== last) return;
      write.status = status;
      if (status === 'rendering') echoTimer.sync(write, RENDER_TIMEOUT);
      onChange();
    };
    // A router reports its own errors. To the listing, a failed write is a refused one.
    promise.then(
      () => end(mayLag ? 'rendering' : 'over'),
      () => end('over'),
    );
  }

  return {
    write(bridge, change) {
      close();
      const write: Write = { ...change, status: 'running', hasEchoed: false, wasPending: false };
      last = write;
      let outcome: unknown;
      try {
        outcome = bridge.write(change.url, { replace: continuesEntry(change.gesture) });
      } catch {
        write.status = 'over';
        return;
      }
      if (isThenable(outcome)) {
        endAfter(outcome, write, !bridge.subscribe);
      } else {
        write.status = 'unconfirmed';
        echoTimer.sync(write, ECHO_TIMEOUT);
      }
    },
    isBusy: () => last !== undefined && last.status !== 'overdue',
    isOpen: () => last !== undefined,
    isThrottled: (gesture) => isPausing && continuesEntry(gesture),
    expects: (url) => writeTo(url) !== undefined,
    takeEcho(url) {
      const write = writeTo(url);
      if (!write || write.hasEchoed) return write?.state;
      write.hasEchoed = true;
      unechoed = write === last ? [] : unechoed.filter((other) => other !== write);
      const writes = entry && continuesEntry(write.gesture) ? entry.writes + 1 : 1;
      entry = { gesture: write.gesture, writes };
      isPausing = writes >= UNTHROTTLED_WRITES;
      pauseTimer.sync(isPausing ? entry : undefined, THROTTLE_INTERVAL);
      return write.state;
    },
    update(pending) {
      if (!last) return;
      if (pending !== undefined) {
        last.wasPending ||= writeTo(pending) === last;
      } else if (last.status !== 'running') {
        if (last.status === 'over' || last.hasEchoed || last.wasPending) close();
      }
    },
    abandon: close,
    forget() {
      close();
      unechoed = [];
    },
    endGesture() {
      entry = undefined;
      pauseTimer.stop();
    },
  };
}
