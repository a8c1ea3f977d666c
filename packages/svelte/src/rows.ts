import { FilterError } from '@cribble/core';
import type { Readable, Writable } from 'svelte/store';
import { isStore, toGetter, type Input } from './inputs.ts';
import type { Publisher } from './publisher.ts';
import { isStateProxy, rawState, untrack } from './reactivity/index.ts';

/** A hook's data argument, and the way back to it for a row that `bind:` has edited. */
export interface Rows<Data> {
  inputs: { data: () => Data; revision: () => unknown };
  /** A store of some of the rows. After `bind:` has edited one in `{#each}`, Svelte sets the store to its own value. */
  store: (name: string, read: () => unknown[]) => Readable<unknown[]>;
  /** Tells a writable store of an edit, if these are its rows. */
  forward: (rows: unknown) => void;
}

function isWritable<V>(input: Input<V>): input is Writable<V> {
  return isStore(input) && typeof (input as Partial<Writable<V>>).set === 'function';
}

export function createRows<Data>(input: Input<Data>, publisher: Publisher): Rows<Data> {
  const data = toGetter(input, publisher.publishEdit);
  const [revision, setRevision] = rawState({});

  function announceEdit(rows: unknown[]): void {
    // Svelte has seen an edit of a `$state` row, and knows better what it affects.
    if (!rows.every(isStateProxy)) setRevision({});
    if (isWritable(input)) input.set(data());
    publisher.publishEdit();
  }

  function store(name: string, read: () => unknown[]): Readable<unknown[]> & Pick<Writable<unknown[]>, 'set'> {
    const handedOut = new WeakSet<unknown[]>();
    const { subscribe } = publisher.store(() => {
      const rows = read();
      handedOut.add(rows);
      return rows;
    });
    return {
      subscribe,
      set(rows) {
        if (!handedOut.has(rows)) {
          const message = `The store "${name}" is read-only. Edit one of its rows, or set the data that it comes from.`;
          throw new FilterError('NOT_ALLOWED', message, name);
        }
        untrack(() => announceEdit(rows));
      },
    };
  }

  return {
    inputs: { data, revision },
    store,
    forward(rows) {
      if (isWritable(input) && rows === untrack(data)) input.set(rows as Data);
    },
  };
}
