import { prepareQuery } from '../compile/prepare.ts';
import { splitPath } from '../expression/path.ts';
import { add, eachPosition, emptyBitmap, has, sizeOf, type Bitmap } from '../indexing/bitmap.ts';
import type { Column } from '../indexing/column.ts';
import { eachCandidate } from '../indexing/folded-text.ts';
import type { Store } from '../indexing/store.ts';
import { searchTerms } from '../operators/search-terms.ts';
import type { WeightedField } from './fields.ts';
import { finderOf, findersOf, type Finder } from './finder.ts';
import { INSIDE, WHOLE_VALUE, type Occurrence } from './occurrence.ts';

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

interface WeightedColumn {
  readonly column: Column;
  readonly weight: number;
}

/** Puts the best of scattered words below the worst of those that stand together. */
const SCATTERED = 1 / 3;
/** Puts the best match with one more typo below the worst without it. */
const PER_TYPO = 1 / 8;
const MOST_TYPOS = 2;

const afterTypos = (worth: number, typos: number): number => (typos ? worth * PER_TYPO ** typos : worth);

/** From 0.4 to 1: the place decides, and within a place the shorter value wins. */
const worthOf = ({ place, typos }: Occurrence, { text }: Finder, folded: string): number =>
  place === WHOLE_VALUE && !typos ? 1 : place + (0.1 * text.length) / (text.length + folded.length);

/** Visits each occurrence of a term in the rows `within`, with its weighted worth before typos. */
function eachHit(
  columns: readonly WeightedColumn[],
  finder: Finder,
  within: Bitmap,
  visit: (position: number, worth: number, occurrence: Occurrence) => void,
): void {
  for (const { column, weight } of columns) {
    const { items, starts } = column.rowsByCode;
    eachCandidate(column, finder, (code, folded) => {
      let occurrence: Occurrence | undefined;
      for (let at = starts[code]!; at < starts[code + 1]!; at++) {
        if (!has(within, items[at]!)) continue;
        if (!(occurrence ??= finder.find(folded))) return;
        visit(items[at]!, weight * worthOf(occurrence, finder, folded), occurrence);
      }
    });
  }
}

/** The rows that have every term, each scored by the mean worth of its best hits and by their typos together. */
function scoreWords(
  store: Store<unknown>,
  columns: readonly WeightedColumn[],
  finders: readonly Finder[],
): { rows: Bitmap; scores: Float64Array } {
  const { length } = store.rows;
  const [scores, bestWorths] = [new Float64Array(length), new Float64Array(length)];
  const [typos, bestTypos] = [new Uint16Array(length), new Uint8Array(length)];
  let rows = store.all;
  for (const finder of finders) {
    const hits = emptyBitmap(length);
    eachHit(columns, finder, rows, (position, worth, hit) => {
      if (
        has(hits, position) &&
        afterTypos(worth, hit.typos) <= afterTypos(bestWorths[position]!, bestTypos[position]!)
      )
        return;
      add(hits, position);
      bestWorths[position] = worth;
      bestTypos[position] = hit.typos;
    });
    rows = hits;
    if (!sizeOf(rows)) break;
    eachPosition(rows, (position) => {
      scores[position]! += bestWorths[position]! / finders.length;
      typos[position]! += bestTypos[position]!;
    });
  }
  eachPosition(rows, (position) => void (scores[position] = afterTypos(scores[position]!, typos[position]!)));
  return { rows, scores };
}

/** Throws where `$search` would: a text, a path or a number of conditions beyond the limits. */
export function checkSearch(text: string, { fields, fuzzy, maxDepth }: FindOptions): void {
  prepareQuery({ $search: { text, fields: fields.map(({ field }) => field), fuzzy } }, { maxDepth });
}

export function findRows(store: Store<unknown>, text: string, options: FindOptions): Found {
  checkSearch(text, options);
  const { fields, fuzzy, maxDepth } = options;
  const terms = searchTerms(text, fuzzy);
  if (!terms.length) return { rows: store.all, scoreOf: () => 0 };

  const columns = fields.length
    ? fields.map(({ field, weight }) => ({ column: store.column(splitPath(field), maxDepth), weight }))
    : [{ column: store.column([], maxDepth), weight: 1 }];
  const { rows, scores } = scoreWords(store, columns, findersOf(text, fuzzy));

  if (terms.length > 1) {
    const allowed = terms.reduce((sum, { typos }) => sum + typos, 0);
    const together = finderOf({ text: terms.map((term) => term.text).join(' '), typos: Math.min(allowed, MOST_TYPOS) });
    eachPosition(rows, (position) => void (scores[position]! *= SCATTERED));
    eachHit(columns, together, rows, (position, worth, { place, typos }) => {
      if (place !== INSIDE) scores[position] = Math.max(scores[position]!, afterTypos(worth, typos));
    });
  }
  return { rows, scoreOf: (position) => scores[position]! };
}
