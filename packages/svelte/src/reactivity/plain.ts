// State and derived values for the server, where Svelte compiles runes to variables that follow no change. A hook must
// still answer a call of `goToPage`, or a store that is set.

/** The getters that a derived value has called, each with what it returned. */
type Reads = Map<() => unknown, unknown>;

let activeReads: Reads | undefined;
let writeCount = 0;

function recordInto<V>(reads: Reads | undefined, run: () => V): V {
  const outer = activeReads;
  activeReads = reads;
  try {
    return run();
  } finally {
    activeReads = outer;
  }
}

function recorded<V>(get: () => V): () => V {
  return () => {
    const value = get();
    activeReads?.set(get, value);
    return value;
  };
}

function hasChanged(reads: Reads): boolean {
  return [...reads].some(([get, seen]) => !Object.is(get(), seen));
}

export function untrack<V>(read: () => V): V {
  return recordInto(undefined, read);
}

export function rawState<V>(initial: V): [get: () => V, set: (value: V) => void] {
  let state = initial;
  const set = (value: V): void => {
    state = value;
    writeCount += 1;
  };
  return [recorded(() => state), set];
}

export function derived<V>(compute: () => V): () => V {
  let last: { value: V; reads: Reads } | undefined;
  let checkedAt: number | undefined;
  return recorded(() => {
    const now = writeCount;
    if (!last || (checkedAt !== now && hasChanged(last.reads))) {
      const reads: Reads = new Map();
      last = { value: recordInto(reads, compute), reads };
    }
    checkedAt = now;
    return last.value;
  });
}
