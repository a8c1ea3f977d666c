import { isList } from '../../base/collections.ts';
import { checkOption, shape, validator } from '../../expression/validators.ts';
import { createStore, type Store } from '../store.ts';
import { comparableKey, duplicateKey, type Keys } from './keys.ts';

const LIST = validator(isList, 'an array');
const EDIT = shape({ put: LIST, remove: LIST });

const REMOVED = Symbol('removed');

/** Up to this many rows, searching the array for each is quicker than looking each row of the array up. */
const FEW_EDITS = 48;

function replaced(rows: readonly unknown[], replacements: ReadonlyMap<unknown, unknown>): unknown[] {
  if (replacements.size > FEW_EDITS) {
    return rows.map((row) => (replacements.has(row) ? replacements.get(row) : row)).filter((row) => row !== REMOVED);
  }
  const copy = rows.slice();
  const edits = Array.from(replacements, ([old, row]) => ({ position: rows.indexOf(old), row }));
  // From the end, so that a removal moves no row that is still to be edited.
  for (const { position, row } of edits.sort((left, right) => right.position - left.position)) {
    if (row === REMOVED) copy.splice(position, 1);
    else copy[position] = row;
  }
  return copy;
}

/** The next version of a store. It removes first, so a key in both lists ends up appended. */
export function editRows<T>(store: Store<T>, keys: Keys, edit: unknown): Store<T> {
  checkOption('edit', edit, EDIT);
  const { put = [], remove = [] } = edit as { put?: Iterable<T>; remove?: Iterable<unknown> };
  const byKey = keys.rowsByKey(store);
  const replacements = new Map<unknown, unknown>();
  for (const key of Array.from(remove, comparableKey)) {
    if (byKey.has(key)) replacements.set(byKey.get(key), REMOVED);
  }

  const putRows = [...put];
  const putAt = new Map<unknown, number>();
  const appended: T[] = [];
  let putsKnownRow = false;
  for (const [position, row] of putRows.entries()) {
    const key = keys.keyAt(putRows, position, 'put');
    if (putAt.has(key)) throw duplicateKey(key, 'put', putAt.get(key)!, position);
    putAt.set(key, position);
    putsKnownRow ||= byKey.get(key) === row;
    if (byKey.has(key) && !replacements.has(byKey.get(key))) replacements.set(byKey.get(key), row);
    else appended.push(row);
  }

  const kept = replaced(store.rows, replacements) as T[];
  const rows = appended.length > 0 ? kept.concat(appended) : kept;
  // A row that the index holds already may have been changed in place, which no comparison would show.
  return putsKnownRow ? createStore(rows) : store.next(rows, replacements.size + appended.length);
}
