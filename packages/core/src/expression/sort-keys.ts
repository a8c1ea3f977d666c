import { isNullish, isRecord, isString } from '../base/values.ts';
import { splitPath, type Path } from './path.ts';
import { objectOr, oneOf, oneOrList, shape, validator, type Validator } from './validators.ts';

export interface SortKey {
  readonly path: Path;
  readonly descending: boolean;
  readonly nullsFirst?: boolean;
}

/** A value as it sorts: a number (dates and booleans too), text, or `undefined` for what has no place. */
export type SortValue = number | bigint | string | undefined;

export type CompareSortValues = (left: NonNullable<SortValue>, right: NonNullable<SortValue>) => number;

type WrittenSortKey = string | { field: string; direction?: unknown; nulls?: 'first' | 'last' };

/** Tables also write `'ascend'`, `'ascending'` or `1`. */
const isAscending = (direction: unknown): boolean =>
  direction === 1 || (isString(direction) && /^asc(end|ending)?$/i.test(direction));

const isDescending = (direction: unknown): boolean =>
  direction === -1 || (isString(direction) && /^desc(end|ending)?$/i.test(direction));

/** What a table gives when its sorting is turned off. Such a key is dropped, whatever else it has. */
export function isClearedSortKey(key: unknown): boolean {
  if (!isRecord(key)) return isNullish(key);
  const { direction } = key;
  return direction === '' || direction === null || direction === false || direction === 0;
}

export const FIELD = validator((name) => isString(name) && name !== '' && name !== '-', 'the name of a field');

const DIRECTION = validator((direction) => isAscending(direction) || isDescending(direction), 'one of asc, desc');

const SORT_KEY = objectOr(
  shape({ field: FIELD, direction: DIRECTION, nulls: oneOf('first', 'last') }, { required: ['field'] }),
  FIELD,
);

export const ORDER_BY: Validator = oneOrList((key) => (isClearedSortKey(key) ? undefined : SORT_KEY(key)));

function readSortKey(key: WrittenSortKey): SortKey {
  if (isString(key)) {
    const descending = key.startsWith('-');
    return { path: splitPath(descending ? key.slice(1) : key), descending, nullsFirst: false };
  }
  return { path: splitPath(key.field), descending: isDescending(key.direction), nullsFirst: key.nulls === 'first' };
}

/** The keys of an `orderBy` that `ORDER_BY` has accepted. */
export function readSortKeys(orderBy: unknown): SortKey[] {
  const keys = [orderBy].flat().filter((key) => !isClearedSortKey(key));
  return (keys as WrittenSortKey[]).map(readSortKey);
}
