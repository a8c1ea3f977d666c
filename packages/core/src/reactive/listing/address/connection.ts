import type { Captured } from '../../stages/capture.ts';
import { createTimer } from '../../timer.ts';
import type { FollowedState } from './followed-state.ts';
import { gestureOf } from './gesture.ts';
import { isSamePage, type Links } from './links.ts';
import { joinNeighbours } from './neighbours.ts';
import { reportOf } from './sync-url.ts';
import type { UrlBridge } from './url-bridge.ts';
import { createWriter } from './writer.ts';

export interface ConnectionDependencies {
  /** The newest bridge. */
  bridge: () => UrlBridge;
  links: Links;
  state: FollowedState;
  /** Asks for `observe` and `settle` to be called soon. */
  wake: () => void;
}

/** Keeps an address and a listing in step, for as long as the listing is on screen. */
export interface Connection {
  /** Looks at the bridge. It ignores an echo, and adopts any other navigation. */
  observe: () => void;
  /** As `observe`, before an action. A listing that is acted on has stayed on screen, even if the page is another. */
  prepareChange: () => void;
  /** Takes a change of the listing's state, for `settle` to write. */
  change: (state: Captured) => void;
  /** Once no navigation is under way, writes the last change, or else puts the list back to what the address says. */
  settle: () => void;
  /** Whether the address is this page's, and the listing has its state or a later one. */
  hasRead: () => boolean;
  /** Whether no navigation is under way, and no write is waiting. */
  isIdle: () => boolean;
  stop: () => void;
}

/** The address as it was last taken in. */
interface Shown {
  url: string;
  key: unknown;
  params: string;
  /** The state that it stands for. If the listing wrote it, that includes what the link has lost. */
  state: Captured;
  isEcho: boolean;
}

export function connect({ bridge, links, state, wake }: ConnectionDependencies): Connection {
  let shown: Shown | undefined;
  let navigation: { to: string; isForeign: boolean } | undefined;
  let hasUnwrittenChange = false;
  /** `away` while the address is another page's, and `arriving` until it is clear that the listing is on that one too. */
  let place: 'here' | 'away' | 'arriving' = 'here';

  const writer = createWriter(links, wake);
  const neighbours = joinNeighbours({
    isWritingAt: (url) => writer.isBusy() && shown?.url === url,
    expects: writer.expects,
    hasWritten: (url) => shown?.url === url && shown.isEcho,
    wake,
  });
  // A framework hides or removes the page that was left a moment after the address has changed.
  const arrivalTimer = createTimer(() => {
    adopt();
    wake();
  });

  const isExpectedByNeighbour = (url: string): boolean => neighbours.others().some((other) => other.expects(url));
  const agrees = (address: Shown): boolean => links.queryOf(address.state) === links.queryOf(state.current());

  function adopt(): void {
    place = 'here';
    hasUnwrittenChange = false;
    arrivalTimer.stop();
    writer.forget();
    if (shown) state.hand(shown.state);
  }

  /** A navigation that starts overtakes all that the listing has not got into the address. */
  function interrupt(): void {
    hasUnwrittenChange = false;
    writer.abandon();
    state.dropWaitingText();
  }

  function leave(): void {
    if (place === 'here' && shown) interrupt();
    place = 'away';
    arrivalTimer.stop();
    writer.forget();
    writer.endGesture();
  }

  function arrive(from: Shown, to: Shown): void {
    const hasChanged = to.url !== from.url;
    const echo = writer.takeEcho(to.url);
    if (echo) {
      shown = { ...to, state: echo, isEcho: true };
      // The listing has moved on since that write.
      hasUnwrittenChange ||= !agrees(shown);
      return;
    }
    // The key of a write may follow its address.
    if (!hasChanged && navigation?.to === to.url && !navigation.isForeign) return;

    writer.endGesture();
    const isByNeighbour =
      isExpectedByNeighbour(to.url) || (hasChanged && neighbours.others().some((other) => other.hasWritten(to.url)));
    if (isByNeighbour) return;

    if (to.params !== from.params) {
      adopt();
    } else if (!navigation?.isForeign) {
      // Nothing told of its start, so the last write may be the later of the two. It fits on top of a foreign change.
      const writesAgain = hasChanged && writer.isBusy();
      interrupt();
      hasUnwrittenChange = writesAgain;
    }
    writer.forget();
  }

  function takeIn(url: string, key: unknown): void {
    const from = shown;
    const params = links.paramsAt(url);
    // The parameters also change with a config that has gained a facet which the address names.
    const to = { url, key, params, state: from?.params === params ? from.state : links.stateAt(url), isEcho: false };
    const hasArrived = url !== from?.url || !Object.is(key, from.key);
    if (hasArrived || params !== from.params) shown = to;

    if (!from) {
      place = 'here';
      if (!agrees(to)) adopt();
    } else if (place === 'away' || !isSamePage(url, from.url)) {
      leave();
      shown = { ...to, state: links.stateAt(url) };
      place = 'arriving';
      arrivalTimer.sync(shown, 0);
    } else if (hasArrived && place === 'here') {
      arrive(from, to);
    }
  }

  function observe(): void {
    if (!links.isConfigValid()) return;
    const { url, pending, key } = reportOf(bridge());
    if (pending !== undefined && pending !== navigation?.to) {
      navigation = { to: pending, isForeign: !writer.expects(pending) && !isExpectedByNeighbour(pending) };
      if (navigation.isForeign && shown && place === 'here') interrupt();
    }
    // Some routers change the address first, and keep the old page on screen while the new one loads.
    const isLeaving = url !== undefined && pending !== undefined && shown && !isSamePage(url, shown.url);
    if (url === undefined || isLeaving) leave();
    else takeIn(url, key);
    if (pending === undefined) navigation = undefined;
    writer.update(pending);
  }

  /** The address, unless a write now would cancel a navigation or land on another page. */
  function writableAddress(): Shown | undefined {
    const address = shown;
    if (!address || place !== 'here' || navigation || writer.isBusy() || !links.isConfigValid()) return undefined;
    return neighbours.others().some((other) => other.isWritingAt(address.url)) ? undefined : address;
  }

  function write(address: Shown): void {
    hasUnwrittenChange = false;
    const written = state.current();
    const query = links.queryOf(written);
    // A state that no link can hold leaves the address as it is.
    if (query === undefined || agrees(address)) return;
    const url = links.withQuery(address.url, query);
    if (links.paramsAt(url) === address.params) address.state = written;
    else writer.write(bridge(), { url, state: written, gesture: gestureOf(address.state, written) });
    observe();
  }

  const isThrottled = (address: Shown, next: Captured): boolean => writer.isThrottled(gestureOf(address.state, next));

  /** What the neighbours have to know of. */
  let announced: { shown?: Shown | undefined; isBusy: boolean } = { isBusy: false };

  function announce(): void {
    if (announced.shown === shown && announced.isBusy === writer.isBusy()) return;
    announced = { shown, isBusy: writer.isBusy() };
    for (const other of neighbours.others()) other.wake();
  }

  return {
    observe,
    prepareChange() {
      observe();
      if (place === 'arriving') adopt();
    },
    change(next) {
      const address = hasUnwrittenChange ? writableAddress() : undefined;
      // The entry of a throttled gesture gets its last value before another gesture adds one.
      if (address && isThrottled(address, state.current()) && !isThrottled(address, next)) write(address);
      state.follow(next);
      hasUnwrittenChange = true;
    },
    settle() {
      const before = hasUnwrittenChange ? writableAddress() : undefined;
      if (before && !isThrottled(before, state.current())) write(before);

      const address = hasUnwrittenChange || writer.isOpen() ? undefined : writableAddress();
      const fitsInLink = (): boolean => links.queryOf(state.current()) !== undefined;
      if (address && !agrees(address) && fitsInLink() && !state.isBehind()) adopt();
      announce();
    },
    hasRead: () => !links.isConfigValid() || (shown !== undefined && place === 'here'),
    isIdle: () => !navigation && !writer.isBusy() && !hasUnwrittenChange,
    stop() {
      arrivalTimer.stop();
      writer.forget();
      writer.endGesture();
      neighbours.leave();
    },
  };
}
