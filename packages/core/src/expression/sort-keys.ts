import { isString } from '../base/values.ts';
import { splitPath, type Path } from './path.ts';
import { objectOr, oneOf, oneOrList, shape, validator } from './validators.ts';

export interface SortKey {
  readonly path: Path;
  readonly descending: boolean;
}

type WrittenSortKey = string | { field: string; direction?: 'asc' | 'desc' };

export const FIELD = validator((name) => isString(name) && name !== '' && name !== '-', 'the name of a field');

export const ORDER_BY = oneOrList(
  objectOr(shape({ field: FIELD, direction: oneOf('asc', 'desc') }, { required: ['field'] }), FIELD),
);

function readSortKey(key: WrittenSortKey): SortKey {
  if (!isString(key)) return { path: splitPath(key.field), descending: key.direction === 'desc' };
  const descending = key.startsWith('-');
  return { path: splitPath(descending ? key.slice(1) : key), descending };
}

/** The keys of an `orderBy` that `ORDER_BY` has accepted. */
export const readSortKeys = (orderBy: unknown): SortKey[] =>
  orderBy === undefined ? [] : ([orderBy].flat() as WrittenSortKey[]).map(readSortKey);
