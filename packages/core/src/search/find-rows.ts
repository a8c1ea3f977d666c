import { prepareQuery } from '../compile/prepare.ts';
import { add, eachPosition, emptyBitmap, has, sizeOf, type Bitmap } from '../indexing/bitmap.ts';
import { eachCandidate } from '../indexing/columns/folded-text.ts';
import type { Store } from '../indexing/store.ts';
import { searchTerms, type SearchTerm } from '../operators/search-terms.ts';
import { indexedColumns, scannedColumns, type WeightedColumn } from './columns.ts';
import { finderOf, findersOf, type Finder } from './finder.ts';
import { INSIDE, WHOLE_VALUE, type Occurrence } from './occurrence.ts';
import type { FindOptions } from './roots.ts';

export interface ScoredRows {
  readonly rows: Bitmap;
  /** Higher is better. It has a meaning only for a position in `rows`. */
  readonly scoreOf: (position: number) => number;
}

/** Low enough that the best row with scattered words scores below the worst that has them as a phrase. */
const SCATTERED_FACTOR = 1 / 3;
/** Low enough that the best match with one more typo scores below the worst without it. */
const TYPO_FACTOR = 1 / 8;
const MAX_PHRASE_TYPOS = 2;

const withTypoPenalty = (score: number, typos: number): number => (typos === 0 ? score : score * TYPO_FACTOR ** typos);

/** From 0.4 to 1. The placement decides, and between equal placements the shorter value wins. */
function scoreOccurrence({ placement, typos }: Occurrence, term: string, folded: string): number {
  if (placement === WHOLE_VALUE && typos === 0) return 1;
  const shortnessBonus = (0.1 * term.length) / (term.length + folded.length);
  return placement + shortnessBonus;
}

/** Visits each occurrence of a term in the rows `within`. The score has the field's weight, but no typo penalty yet. */
function eachHit(
  columns: readonly WeightedColumn[],
  finder: Finder,
  within: Bitmap,
  visit: (position: number, score: number, occurrence: Occurrence) => void,
): void {
  for (const { column, weight, positionOf } of columns) {
    const { items: rows, starts } = column.rowsByCode;
    eachCandidate(column, finder, (code, folded) => {
      let occurrence: Occurrence | undefined;
      for (let index = starts[code]!; index < starts[code + 1]!; index++) {
        const position = positionOf ? positionOf(rows[index]!) : rows[index]!;
        if (position === -1 || !has(within, position)) continue;
        // Finding is the slow part, so it waits for a row that needs it.
        occurrence ??= finder.find(folded);
        if (!occurrence) return;
        visit(position, weight * scoreOccurrence(occurrence, finder.text, folded), occurrence);
      }
    });
  }
}

/** The rows that have every term. A row's score is the mean of each term's best hit, less the penalty for all typos. */
function scoreTerms(
  store: Store<unknown>,
  columns: readonly WeightedColumn[],
  finders: readonly Finder[],
): { rows: Bitmap; scores: Float64Array } {
  const rowCount = store.rows.length;
  const scores = new Float64Array(rowCount);
  const typos = new Uint16Array(rowCount);
  // Each row's best hit for the current term.
  const bestScores = new Float64Array(rowCount);
  const bestTypos = new Uint8Array(rowCount);
  const bestSoFar = (position: number): number => withTypoPenalty(bestScores[position]!, bestTypos[position]!);

  let rows = store.all;
  for (const finder of finders) {
    const rowsWithTerm = emptyBitmap(rowCount);
    eachHit(columns, finder, rows, (position, score, occurrence) => {
      const isFirstHit = !has(rowsWithTerm, position);
      if (isFirstHit || withTypoPenalty(score, occurrence.typos) > bestSoFar(position)) {
        add(rowsWithTerm, position);
        bestScores[position] = score;
        bestTypos[position] = occurrence.typos;
      }
    });
    rows = rowsWithTerm;
    if (sizeOf(rows) === 0) break;
    eachPosition(rows, (position) => {
      scores[position]! += bestScores[position]! / finders.length;
      typos[position]! += bestTypos[position]!;
    });
  }
  eachPosition(rows, (position) => {
    scores[position] = withTypoPenalty(scores[position]!, typos[position]!);
  });
  return { rows, scores };
}

/** Changes `scores`, so that rows which have the terms as a phrase rank above those that have them scattered. */
function favorPhrase(
  columns: readonly WeightedColumn[],
  terms: readonly SearchTerm[],
  rows: Bitmap,
  scores: Float64Array,
): void {
  const text = terms.map((term) => term.text).join(' ');
  const allowedTypos = terms.reduce((sum, term) => sum + term.typos, 0);
  const phrase = finderOf({ text, typos: Math.min(allowedTypos, MAX_PHRASE_TYPOS) });
  eachPosition(rows, (position) => {
    scores[position]! *= SCATTERED_FACTOR;
  });
  eachHit(columns, phrase, rows, (position, score, { placement, typos }) => {
    if (placement !== INSIDE) scores[position] = Math.max(scores[position]!, withTypoPenalty(score, typos));
  });
}

/** Throws where `$search` would: for a text, a path or a number of conditions beyond the limits. */
export function checkSearch(text: string, { fields, fuzzy, maxDepth }: FindOptions): void {
  prepareQuery({ $search: { text, fields: fields.map(({ field }) => field), fuzzy } }, { maxDepth });
}

/** Exactly the rows that `$search` selects, with their scores. A store that is used once builds nothing. */
export function findRows(
  store: Store<unknown>,
  text: string,
  options: FindOptions,
  { isUsedOnce = false } = {},
): ScoredRows {
  checkSearch(text, options);
  const terms = searchTerms(text, options.fuzzy);
  if (terms.length === 0) return { rows: store.all, scoreOf: () => 0 };

  const finders = findersOf(text, options.fuzzy);
  const columns = isUsedOnce
    ? scannedColumns(store.rows, store.rows.toArray().keys(), finders, options)
    : indexedColumns(store, finders, options);
  const { rows, scores } = scoreTerms(store, columns, finders);
  if (terms.length > 1) favorPhrase(columns, terms, rows, scores);
  return { rows, scoreOf: (position) => scores[position]! };
}
