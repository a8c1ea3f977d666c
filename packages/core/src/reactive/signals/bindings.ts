import { keyOf } from '../../base/key.ts';
import { isPlainObject } from '../../base/values.ts';
import type { State } from '../listing/inputs.ts';
import { selectionIn, withSelection, type Selection, type ShownFacets } from '../listing/selection.ts';
import type { ListingActions } from '../listing/types.ts';
import { capture, copyOf } from '../stages/capture.ts';
import type { SignalHost } from './host.ts';

/** A value for two-way bindings, which edit what `get` returned in place, and then pass it to `set`. */
interface Binding<V> {
  get: () => V;
  set: (value: V) => void;
}

/** How a binding's value reaches the state. */
interface Changes<V> {
  /** The binding has edited its value. */
  edit: (before: V, after: V) => void;
  /** The binding was given another value. */
  replace: (value: V) => void;
}

/** Hands out copies of a value. An edit only asks for a change, which an app that controls the state may refuse. */
function createBinding<V extends object>(host: SignalHost, read: () => V, { edit, replace }: Changes<V>): Binding<V> {
  /** What each copy held before its newest edit. */
  const unedited = new WeakMap<V, V>();
  const [copyToken, setCopyToken] = host.signal({});
  return {
    get: host.computed(() => {
      // Read only so that an edited copy is replaced, even if the value stays the same.
      copyToken();
      const value = read();
      const copy = copyOf(value);
      unedited.set(copy, value);
      return copy;
    }),
    set(value) {
      const before = unedited.get(value);
      if (!before) {
        replace(value);
        return;
      }
      const after = host.untrack(() => capture(undefined, () => value).value) as V | undefined;
      if (keyOf(after) === keyOf(before)) return;
      setCopyToken({});
      if (after) {
        unedited.set(value, after);
        edit(before, after);
      } else {
        // It is too large to copy, which the hook then reports.
        replace(value);
      }
    },
  };
}

/** `current` with all that differs between `before` and `after`. It may hold changes that neither of them has seen. */
function withEdits(current: unknown, before: unknown, after: unknown): unknown {
  if (!isPlainObject(current) || !isPlainObject(before) || !isPlainObject(after)) return after;
  let next = { ...current };
  for (const key of Object.keys({ ...before, ...after })) {
    if (keyOf(before[key]) === keyOf(after[key])) continue;
    if (Object.hasOwn(after, key)) next = { ...next, [key]: withEdits(current[key], before[key], after[key]) };
    else delete next[key];
  }
  return next;
}

export function bindState(host: SignalHost, read: () => State, setState: ListingActions['setState']): Binding<State> {
  return createBinding(host, read, {
    edit: (before, after) => setState((state) => withEdits(state, before, after) as State),
    replace: setState,
  });
}

export function bindSelection(
  host: SignalHost,
  read: () => Selection,
  facets: () => ShownFacets,
  setState: ListingActions['setState'],
): Binding<Selection> {
  return createBinding(host, read, {
    edit: (before, after) => setState((state) => withSelection(state, before, after)),
    replace(selection) {
      const shown = host.untrack(facets);
      setState((state) => withSelection(state, selectionIn(state, shown), selection));
    },
  });
}
