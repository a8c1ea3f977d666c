import type { Captured } from '../stages/capture.ts';
import { createDebounceTimer } from '../timer.ts';
import { createEditor, type Editor, type EditorDependencies } from './actions.ts';
import { createAddressSync } from './address/address-sync.ts';
import type { UrlBridge } from './address/url-bridge.ts';
import { createPendingTask } from './pending-task.ts';
import type { HookState, ListingCommand } from './reducer.ts';
import type { Remote } from './remote.ts';
import { createRequester, type RequesterDependencies } from './requester.ts';

export interface LifecycleDependencies extends Omit<EditorDependencies, 'beforeChange'>, RequesterDependencies {}

/** What a driver has worked out, and the framework has committed. */
export interface Commit {
  hook: HookState;
  remote: Remote;
  delay: number;
  syncUrl: UrlBridge | boolean;
  /** Until then the state must stay as the server rendered it. */
  isMounted: boolean;
}

/** A listing's actions and all its side effects: the timer, `onStateChange`, the address and the request. */
export interface Lifecycle extends Pick<Editor, 'actions' | 'settle'> {
  /** Brings the side effects in line with a commit. Call it after each, and never on the server. */
  sync: (commit: Commit) => void;
  /** Call when a signal that the bridge reads has changed. */
  checkAddress: () => void;
  /** Ends all side effects, as the listing is removed or hidden. A later `sync` resumes them. */
  stop: () => void;
}

export function createLifecycle(dependencies: LifecycleDependencies): Lifecycle {
  const { shown, config, facets } = dependencies;
  const editor = createEditor({ shown, config, facets, dispatch, beforeChange: () => address.prepareChange() });
  // Typed text that waits is a request to come. Its task ends with the timer, as no commit need follow.
  const setTyping = createPendingTask(dependencies.startTask);
  const timer = createDebounceTimer((command) => {
    dispatch(command);
    setTyping(false);
  });
  const requester = createRequester(dependencies);
  const address = createAddressSync({ editor, config, onChange: () => current && syncRequest(current) });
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

  function syncAddress({ hook, syncUrl, isMounted }: Commit): void {
    address.sync(isMounted && syncUrl, hook);
  }

  function syncRequest({ hook, remote, syncUrl, isMounted }: Commit): void {
    const awaitsAddress = syncUrl && !(isMounted && address.allowsRequest());
    if (!awaitsAddress) requester.sync(remote, hook.applied);
  }

  return {
    actions: editor.actions,
    settle: editor.settle,
    checkAddress: address.check,
    sync(commit) {
      current = commit;
      timer.sync(commit.hook.wait, commit.delay);
      setTyping(commit.hook.wait !== undefined && commit.remote.key !== undefined);
      // The app or the address may change the state from within a step. The next commit then takes the remaining
      // steps, so that no request is made for a state that is already replaced.
      reportPageReset(commit);
      if (current === commit) syncAddress(commit);
      if (current === commit) syncRequest(commit);
    },
    stop() {
      current = undefined;
      timer.stop();
      setTyping(false);
      requester.stop();
      address.stop();
    },
  };
}
