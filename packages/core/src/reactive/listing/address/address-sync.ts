import type { Captured } from '../../stages/capture.ts';
import type { Editor } from '../actions.ts';
import { captureState, type Config } from '../inputs.ts';
import type { HookState } from '../reducer.ts';
import { createBrowserBridge } from './browser-bridge.ts';
import { connect, type Connection } from './connection.ts';
import { followState, type FollowedState } from './followed-state.ts';
import { createLinks } from './links.ts';
import { reportOf } from './sync-url.ts';
import type { UrlBridge } from './url-bridge.ts';

export interface AddressSyncDependencies {
  editor: Editor;
  config: () => Config;
  /** Called when `allowsRequest` may give another answer, though there has been no commit. */
  onChange: () => void;
}

/** Runs a listing's connection to the address: it starts and stops it, and calls it at the right moments. */
export interface AddressSync {
  /** Call after each commit. */
  sync: (syncUrl: UrlBridge | boolean, hook: HookState) => void;
  /** Looks at the address at once. What is then to be written follows, outside the caller, which may be a router. */
  check: () => void;
  /** Call before an action, so that it builds on a navigation of which nothing has told. */
  prepareChange: () => void;
  /** Whether a source may be asked for the state of the last commit. */
  allowsRequest: () => boolean;
  /** A later `sync` reads the address afresh. */
  stop: () => void;
}

interface Session {
  bridge: UrlBridge;
  unsubscribe: (() => void) | undefined;
  hook: HookState;
  state: FollowedState;
  connection: Connection;
}

export function createAddressSync({ editor, config, onChange }: AddressSyncDependencies): AddressSync {
  let session: Session | undefined;
  let browserBridge: UrlBridge | undefined;
  /** What an address without any of the listing's parameters stands for. */
  let defaultState: Captured | undefined;
  let isRunning = false;
  let isAwake = false;

  const isControlled = (): boolean => config().state !== undefined;

  /** An app that controls the state gives its default as the first state, unless it has that from its router. */
  function findDefaultState(bridge: UrlBridge): Captured {
    const initialState = captureState(config().initialState);
    if (!isControlled()) return initialState;
    const state = captureState(config().state);
    const url = bridge === browserBridge ? undefined : reportOf(bridge).url;
    const links = createLinks(config, initialState);
    const isFromRouter = url !== undefined && links.queryOf(links.stateAt(url)) === links.queryOf(state);
    return isFromRouter ? initialState : state;
  }

  function start(bridge: UrlBridge, hook: HookState): Session {
    const isResumed = defaultState !== undefined;
    defaultState ??= findDefaultState(bridge);
    const links = createLinks(config, defaultState);
    // A change made before the first commit is written, but one made while the listing was hidden is not.
    const state = followState(editor, links, isResumed || isControlled() ? hook.applied : hook.first);
    const connection = connect({ bridge: () => started.bridge, links, state, wake });
    const started: Session = { bridge, unsubscribe: undefined, hook, state, connection };
    session = started;
    subscribe(started);
    if (isResumed && hook.wait) exclusively(state.dropWaitingText);
    return started;
  }

  function subscribe(current: Session): void {
    current.unsubscribe?.();
    current.unsubscribe = current.bridge.subscribe?.(check);
  }

  /** A write or an adopted state may call back at once, through the router or the framework. That call has to wait. */
  function exclusively(work: () => void): void {
    if (isRunning) {
      wake();
      return;
    }
    isRunning = true;
    try {
      work();
    } finally {
      isRunning = false;
    }
  }

  function run(): void {
    const current = session;
    if (!current) return;
    exclusively(() => {
      const { connection, state } = current;
      connection.observe();
      const change = state.changeIn(current.hook, isControlled());
      if (change) connection.change(change);
      if (session === current) connection.settle();
    });
  }

  function wake(): void {
    if (isAwake) return;
    isAwake = true;
    void Promise.resolve().then(() => {
      isAwake = false;
      run();
      onChange();
    });
  }

  function check(): void {
    if (!session) return;
    exclusively(session.connection.observe);
    wake();
  }

  function stop(): void {
    session?.unsubscribe?.();
    session?.connection.stop();
    session = undefined;
  }

  return {
    check,
    stop,
    prepareChange() {
      if (session) exclusively(session.connection.prepareChange);
    },
    sync(syncUrl, hook) {
      if (syncUrl === true) browserBridge ??= createBrowserBridge();
      const bridge = syncUrl === true ? browserBridge : syncUrl;
      if (!bridge) {
        stop();
        return;
      }
      const current = session ?? start(bridge, hook);
      if (hook.version >= current.hook.version) current.hook = hook;
      if (current.bridge !== bridge) {
        current.bridge = bridge;
        subscribe(current);
      }
      run();
    },
    allowsRequest() {
      if (!session) return true;
      const { bridge, connection, state, hook } = session;
      if (isRunning || state.isOutdated(hook) || !connection.hasRead()) return false;
      return bridge.shallow !== false || connection.isIdle();
    },
  };
}
