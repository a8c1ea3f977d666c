import type { Captured } from '../stages/capture.ts';
import { createDebounceTimer } from '../timer.ts';
import { createEditor, type Editor, type EditorDependencies } from './actions.ts';
import { browserAddressBar } from './address/address-bar.ts';
import { connectAddress, type AddressConnection } from './address/connection.ts';
import { captureState, listingConfigOf } from './inputs.ts';
import type { HookState, ListingCommand } from './reducer.ts';
import type { Remote } from './remote.ts';
import { createRequester, type RequesterDependencies } from './requester.ts';

export interface LifecycleDependencies extends EditorDependencies, RequesterDependencies {}

/** What a driver has worked out, and the framework has committed. */
export interface Commit {
  hook: HookState;
  remote: Remote;
  delay: number;
  syncUrl: boolean;
  /** Until then the state must stay as the server rendered it. */
  isMounted: boolean;
}

/** A listing's actions and all its side effects: the timer, `onStateChange`, the address and the request. */
export interface Lifecycle extends Pick<Editor, 'actions' | 'settle'> {
  /** Brings the side effects in line with a commit. Call it after each, and never on the server. */
  sync: (commit: Commit) => void;
  /** Ends all side effects. A later `sync` resumes them. */
  stop: () => void;
}

export function createLifecycle(dependencies: LifecycleDependencies): Lifecycle {
  const { shown, config } = dependencies;
  const editor = createEditor({ shown, config, dispatch });
  const timer = createDebounceTimer(dispatch);
  const requester = createRequester(dependencies);
  let address: AddressConnection | undefined;
  /** What an address without any of the listing's parameters stands for. */
  let defaultState: Captured | undefined;
  let reportedPageReset: Captured | undefined;
  /** The last commit, until a command or `stop` outdates it. */
  let current: Commit | undefined;

  function dispatch(command: ListingCommand): void {
    current = undefined;
    dependencies.dispatch(command);
  }

  function reportPageReset({ hook: { pageReset }, isMounted }: Commit): void {
    if (!isMounted || !pageReset || pageReset === reportedPageReset) return;
    reportedPageReset = pageReset;
    editor.notify(pageReset);
  }

  function connect(applied: Captured): AddressConnection | undefined {
    const addressBar = browserAddressBar();
    if (!addressBar) return undefined;
    defaultState ??= captureState(config().state ?? config().initialState);
    return connectAddress(addressBar, {
      config: () => listingConfigOf(config()),
      defaultState: defaultState.value,
      currentState: applied,
      restore: editor.restore,
    });
  }

  function disconnect(): void {
    address?.stop();
    address = undefined;
  }

  function syncAddress({ hook, syncUrl, isMounted }: Commit): void {
    if (syncUrl && isMounted) {
      address ??= connect(hook.applied);
      address?.sync(hook.applied);
    } else {
      disconnect();
    }
  }

  function syncRequest({ hook, remote, syncUrl, isMounted }: Commit): void {
    const awaitsAddress = syncUrl && !isMounted;
    if (!awaitsAddress) requester.sync(remote, hook.applied);
  }

  return {
    actions: editor.actions,
    settle: editor.settle,
    sync(commit) {
      current = commit;
      timer.sync(commit.hook.wait, commit.delay);
      // The app or the address may change the state from within a step. The next commit then takes the remaining
      // steps, so that no request is made for a state that is already replaced.
      reportPageReset(commit);
      if (current === commit) syncAddress(commit);
      if (current === commit) syncRequest(commit);
    },
    stop() {
      current = undefined;
      timer.stop();
      requester.stop();
      disconnect();
    },
  };
}
