import { isList } from '../../base/collections.ts';
import { checkOption, shape, validator } from '../../expression/validators.ts';
import { createStore, type Store } from '../store.ts';
import { changeAt } from './change.ts';
import { comparableKey, duplicateKey, type Keys } from './keys.ts';
import { RowList } from './row-list.ts';

const LIST = validator(isList, 'an array');
const EDIT = shape({ put: LIST, remove: LIST });

const REMOVED = Symbol('removed');

/** Up to this many rows, searching the array for each is quicker than looking each row of the array up. */
const FEW_EDITS = 48;

function withReplacements<T>(
  store: Store<T>,
  replacements: ReadonlyMap<T, T | typeof REMOVED>,
  appended: T[],
): Store<T> {
  const old = store.rows;
  if (replacements.size > FEW_EDITS) {
    const replaced = old.toArray().map((row) => (replacements.has(row) ? replacements.get(row) : row));
    return store.next(new RowList((replaced.filter((row) => row !== REMOVED) as T[]).concat(appended)));
  }
  const edits = Array.from(replacements, ([known, row]) => ({
    position: old.positionOf(known),
    row,
    isRemoval: row === REMOVED,
  }));
  edits.sort((left, right) => left.position - right.position);
  const added = edits
    .filter(({ isRemoval }) => !isRemoval)
    .map(({ row }) => row as T)
    .concat(appended);
  const change = changeAt(edits, old.length, old.length - edits.length + added.length);
  return store.next(old.after(change, added), change);
}

/** The next version of a store. It removes first, so a key in both lists ends up appended. */
export function editRows<T>(store: Store<T>, keys: Keys, edit: unknown): Store<T> {
  checkOption('edit', edit, EDIT);
  const { put = [], remove = [] } = edit as { put?: Iterable<T>; remove?: Iterable<unknown> };
  const byKey = keys.rowsByKey(store) as ReadonlyMap<unknown, T>;
  const replacements = new Map<T, T | typeof REMOVED>();
  for (const key of Array.from(remove, comparableKey)) {
    if (byKey.has(key)) replacements.set(byKey.get(key)!, REMOVED);
  }

  const putRows = [...put];
  const putAt = new Map<unknown, number>();
  const appended: T[] = [];
  let putsKnownRow = false;
  for (const [position, row] of putRows.entries()) {
    const key = keys.keyOf(row, position, 'put');
    if (putAt.has(key)) throw duplicateKey(key, 'put', putAt.get(key)!, position);
    putAt.set(key, position);
    putsKnownRow ||= byKey.get(key) === row;
    if (byKey.has(key) && !replacements.has(byKey.get(key)!)) replacements.set(byKey.get(key)!, row);
    else appended.push(row);
  }

  const next = withReplacements(store, replacements, appended);
  // A row that the index holds already may have been changed in place, which no comparison would show.
  return putsKnownRow ? createStore(next.rows.toArray()) : next;
}
