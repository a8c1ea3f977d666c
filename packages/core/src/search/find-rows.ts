import { prepareQuery } from '../evaluate/query.ts';
import type { Bitmap } from '../indexing/bitmap.ts';
import { matchingRows } from '../indexing/select.ts';
import type { Store } from '../indexing/store.ts';
import type { WeightedField } from './fields.ts';

export interface FindOptions {
  /** Empty for the whole row. */
  readonly fields: readonly WeightedField[];
  readonly fuzzy: boolean;
  readonly maxDepth: number;
}

export interface Found {
  /** Exactly the rows that `$search` selects. */
  readonly rows: Bitmap;
  /** Higher is better. Only for those rows. */
  readonly scoreOf: (position: number) => number;
}

export function findRows(store: Store<unknown>, text: string, { fields, fuzzy, maxDepth }: FindOptions): Found {
  const query = prepareQuery({ $search: { text, fields: fields.map(({ field }) => field), fuzzy } }, { maxDepth });
  return { rows: matchingRows(store, query), scoreOf: () => 0 };
}
