import { show } from '../../base/print.ts';
import { plainValue } from '../../base/value-objects.ts';
import { isFunction, isNumeric, isString, isValidDate } from '../../base/values.ts';
import { valuesReader } from '../../compile/walk.ts';
import { FilterError } from '../../expression/errors.ts';
import { splitPath } from '../../expression/path.ts';
import { checkOption, validator } from '../../expression/validators.ts';
import type { Store } from '../store.ts';
import { removedBy } from './change.ts';
import type { RowList } from './row-list.ts';

const KEY = validator((key) => isFunction(key) || (isString(key) && key !== ''), 'a path or a function of the row');

/** A key as a Map compares it, or `undefined` for a value that can be none. */
export function comparableKey(given: unknown): unknown {
  const key = plainValue(given);
  if (isValidDate(key)) return key.toISOString();
  if (typeof key === 'bigint' && Number.isSafeInteger(Number(key))) return Number(key);
  return isString(key) || isNumeric(key) ? key : undefined;
}

/** The rows by their keys. All versions of an index share one, which follows the version that was last asked about. */
export interface Keys {
  /** The key of a row, which is at a position of the array called `name`. A missing one is `INVALID_DATA`. */
  keyOf(row: unknown, position: number, name: string): unknown;
  /** Throws `INVALID_DATA` unless each row of the store has a key of its own. */
  rowsByKey(store: Store<unknown>): ReadonlyMap<unknown, unknown>;
}

export function duplicateKey(key: unknown, name: string, first: number, second: number): FilterError {
  const message = `${name}[${first}] and ${name}[${second}] both have the key ${show(key)}. Give each row a key of its own.`;
  return new FilterError('INVALID_DATA', message, `${name}[${second}]`);
}

function keyReader(key: unknown): (row: unknown) => unknown {
  checkOption('key', key, KEY);
  if (isFunction(key)) return key;
  const read = valuesReader(splitPath(key as string));
  return (row) => {
    const values = read(row);
    return values.length === 1 ? values[0] : values;
  };
}

export function createKeys(option: unknown): Keys {
  const read = keyReader(option);
  let known: { rows: RowList<unknown>; byKey: Map<unknown, unknown> } | undefined;

  const keyOf: Keys['keyOf'] = (row, position, name) => {
    const key = comparableKey(read(row));
    if (key !== undefined) return key;
    const at = `${name}[${position}]`;
    const where = isString(option) ? ` at ${show(option)}` : '';
    const message = `${at} has no key${where}: ${show(row)}. Give each row text or a number as its key.`;
    throw new FilterError('INVALID_DATA', message, at);
  };

  function rowsByKey(store: Store<unknown>): Map<unknown, unknown> {
    const { rows } = store;
    if (known?.rows === rows) return known.byKey;
    const before = known;
    // A failure below leaves the map half changed.
    known = undefined;
    const change = before && store.changeSince(before.rows);
    const byKey = change ? before.byKey : new Map<unknown, unknown>();
    for (const position of change ? removedBy(change) : []) {
      byKey.delete(keyOf(before!.rows.at(position), position, 'rows'));
    }
    for (const position of change ? change.added : rows.toArray().keys()) {
      const key = keyOf(rows.at(position), position, 'rows');
      if (byKey.has(key)) {
        const twin = rows.toArray().findIndex((row, at) => at !== position && Object.is(row, byKey.get(key)));
        throw duplicateKey(key, 'rows', Math.min(twin, position), Math.max(twin, position));
      }
      byKey.set(key, rows.at(position));
    }
    known = { rows, byKey };
    return byKey;
  }

  return { keyOf, rowsByKey };
}
