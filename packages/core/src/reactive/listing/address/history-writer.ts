import { shapeOf } from '../../stages/capture.ts';
import { createTimer } from '../../timer.ts';
import { fieldsOf, type State } from '../inputs.ts';
import type { AddressBar, WriteMode } from './address-bar.ts';

/** Browsers refuse a page that writes its history too often, so a long gesture is throttled after this many writes. */
const UNTHROTTLED_WRITES = 20;
const THROTTLE_INTERVAL = 400;

/** Names the gesture that a change belongs to, if it changes nothing but the search text or nothing but one range. */
export function gestureOf(before: State, after: State): string | undefined {
  const differs = (a: unknown, b: unknown): boolean => shapeOf(a) !== shapeOf(b);
  const ignored = { search: '', ranges: {}, page: 1 };
  if (differs({ ...before, ...ignored }, { ...after, ...ignored })) return undefined;

  const oldRanges = fieldsOf(before.ranges);
  const newRanges = fieldsOf(after.ranges);
  const gestures = Object.keys({ ...oldRanges, ...newRanges })
    .filter((field) => differs(oldRanges[field], newRanges[field]))
    .map((field) => `drag ${field}`);
  if (differs(before.search, after.search)) gestures.push('type');
  return gestures.length === 1 ? gestures[0] : undefined;
}

/** Gives each gesture, such as typing or dragging a slider, one entry of the history. */
export interface HistoryWriter {
  /**
   * Adds an entry, or replaces the last one if that belongs to the same gesture. `query` is called at the moment of
   * writing, which may be later.
   */
  write: (query: () => string, gesture: string | undefined) => void;
  /** Ends the gesture, and drops a write that is still waiting. */
  stop: () => void;
}

/** The entry of the history that was written last. */
interface Entry {
  gesture: string | undefined;
  href: string;
  writes: number;
}

export function createHistoryWriter(addressBar: AddressBar, onWritten: () => void): HistoryWriter {
  let entry: Entry | undefined;
  let waitingQuery: (() => string) | undefined;
  const timer = createTimer<Entry>(flush);

  function write(query: string, mode: WriteMode): void {
    addressBar.write(query, mode);
    onWritten();
  }

  function dropWaiting(): void {
    waitingQuery = undefined;
    timer.stop();
  }

  /** Makes the write that is waiting, unless something else has navigated meanwhile. */
  function flush(): void {
    const written = entry;
    if (waitingQuery && written?.href === addressBar.href()) {
      write(waitingQuery(), 'replace');
      written.href = addressBar.href();
    }
    dropWaiting();
  }

  return {
    stop() {
      entry = undefined;
      dropWaiting();
    },
    write(query, gesture) {
      if (gesture && entry?.gesture === gesture && entry.href === addressBar.href()) {
        waitingQuery = query;
        entry.writes += 1;
        if (entry.writes > UNTHROTTLED_WRITES) timer.sync(entry, THROTTLE_INTERVAL);
        else flush();
      } else {
        flush();
        write(query(), 'push');
        entry = { gesture, href: addressBar.href(), writes: 1 };
      }
    },
  };
}
