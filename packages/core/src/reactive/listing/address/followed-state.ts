import type { Captured } from '../../stages/capture.ts';
import type { Editor } from '../actions.ts';
import { onlySearchDiffers, type HookState } from '../reducer.ts';
import type { Links } from './links.ts';

/**
 * The listing's state, as the address follows it. A state that is handed to the listing shows only in a later commit,
 * or when the app that controls it sees fit. Neither that commit nor one before it is a change to write.
 */
export interface FollowedState {
  /** The state that the listing queries, or has been handed. */
  current: () => Captured;
  hand: (state: Captured) => void;
  /** Whether the commit is older than the state that was handed last. */
  isOutdated: (hook: HookState) => boolean;
  /** The state of a commit, if it is a change to write. */
  changeIn: (hook: HookState, isControlled: boolean) => Captured | undefined;
  follow: (state: Captured) => void;
  /** Whether the person has made a change that is not queried yet, such as typed text. */
  isBehind: () => boolean;
  dropWaitingText: () => void;
}

export function followState(editor: Editor, links: Links, first: Captured): FollowedState {
  let current = first;
  let committed = first;
  let handedVersion = 0;
  /** The queries of the states that were handed to the listing and have not come back, the oldest first. */
  let handed: (string | undefined)[] = [];

  const isOutdated = (hook: HookState): boolean => hook.version < handedVersion;

  function hand(state: Captured): void {
    current = state;
    handed.push(links.queryOf(state));
    editor.adopt(state.value);
    handedVersion = editor.lastChange()?.version ?? 0;
  }

  function isAppChange(state: Captured): boolean {
    const index = handed.indexOf(links.queryOf(state));
    handed = index === -1 ? [] : handed.slice(index + 1);
    return index === -1;
  }

  return {
    current: () => current,
    hand,
    isOutdated,
    changeIn(hook, isControlled) {
      const { applied } = hook;
      const previous = committed;
      committed = applied;
      if (isOutdated(hook)) return undefined;
      if (!isControlled || applied.key === editor.lastChange()?.state.key) handed = [];
      else if (applied.key === previous.key || !isAppChange(applied)) return undefined;
      return applied.key === current.key ? undefined : applied;
    },
    follow(state) {
      current = state;
    },
    isBehind: () => editor.latestState().key !== current.key,
    dropWaitingText() {
      if (onlySearchDiffers(current, editor.latestState())) hand(current);
    },
  };
}
