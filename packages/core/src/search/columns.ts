import { deepTest } from '../compile/deep.ts';
import { walkerFor } from '../compile/walk.ts';
import { buildColumn, columnOf, keepColumn, type Column } from '../indexing/columns/column.ts';
import { fitsNumbers, isFoldedFor } from '../indexing/columns/folded-text.ts';
import { newPosition } from '../indexing/edits/change.ts';
import type { RowList } from '../indexing/edits/row-list.ts';
import { finish } from '../indexing/steps.ts';
import type { Store } from '../indexing/store.ts';
import type { Kept } from '../indexing/structure.ts';
import { foldForSearch, searchableText } from '../operators/search-terms.ts';
import type { Finder } from './finder.ts';
import { rootsOf, type FindOptions } from './roots.ts';

/** A column to rank in. */
export interface WeightedColumn {
  readonly column: Column;
  readonly weight: number;
  /** Where a row of the column stands among the searched rows, or -1 if it is gone. Absent where that is the same. */
  readonly positionOf?: ((row: number) => number) | undefined;
}

/** For each field, or for the whole row, the test of whether a term occurs there. */
function testsFor(finder: Finder, options: FindOptions): ((row: unknown) => boolean)[] {
  const readsNumbers = fitsNumbers(finder);
  const occursInValue = (value: unknown): boolean => {
    if (typeof value === 'number' && !readsNumbers) return false;
    return finder.find(foldForSearch(searchableText(value) ?? '')) !== undefined;
  };
  const occursBelow = deepTest(occursInValue, options.maxDepth);
  return rootsOf(options).map(({ path, reader }) => walkerFor(path, reader, occursBelow));
}

/** Columns for one search, over rows that no index knows. To keep them cheap, they hold only the rows with every term. */
export function scannedColumns(
  rows: RowList<unknown>,
  candidates: Iterable<number>,
  finders: readonly Finder[],
  options: FindOptions,
): WeightedColumn[] {
  const testsByTerm = finders.map((finder) => testsFor(finder, options));
  const positions: number[] = [];
  for (const position of candidates) {
    const row = rows.at(position);
    if (testsByTerm.every((tests) => tests.some((test) => test(row)))) positions.push(position);
  }
  if (positions.length === 0) return [];
  const found = rows.pick(positions);
  return rootsOf(options).map(({ path, reader, weight }) => ({
    column: finish(buildColumn(found, path, reader, options.maxDepth)),
    weight,
    positionOf: (row) => positions[row]!,
  }));
}

/** A search without columns is far slower than other scans, so it takes more steps towards them. */
const STEPS_IN_A_SEARCH = 6;

type ReadyColumn = Kept<Column> & { weight: number };

function readyColumns(
  store: Store<unknown>,
  finders: readonly Finder[],
  options: FindOptions,
): ReadyColumn[] | undefined {
  const roots = rootsOf(options);
  for (let step = 0; step < STEPS_IN_A_SEARCH; step++) {
    const turn = {};
    const ready = roots.flatMap(({ path, reader, weight }) => {
      const kept = columnOf(store, { path, reader, depth: options.maxDepth }, turn);
      return kept && finders.every((finder) => isFoldedFor(kept.built, finder, turn)) ? { ...kept, weight } : [];
    });
    if (ready.length === roots.length) return ready;
  }
  return undefined;
}

/** Between searches, this keeps what they have built up with the edits. */
export function keepSearchColumns(store: Store<unknown>, options: FindOptions): void {
  const turn = {};
  for (const { path, reader } of rootsOf(options)) keepColumn(store, { path, reader, depth: options.maxDepth }, turn);
}

/** A store's columns, and others for the rows that came after them. Until all are built, every row is scanned. */
export function indexedColumns(
  store: Store<unknown>,
  finders: readonly Finder[],
  options: FindOptions,
): WeightedColumn[] {
  const ready = readyColumns(store, finders, options);
  if (!ready) return scannedColumns(store.rows, store.rows.toArray().keys(), finders, options);

  const columns = ready.map(({ built, change, weight }): WeightedColumn => {
    return { column: built, weight, positionOf: change && ((row) => newPosition(row, change)) };
  });
  const added = new Set(ready.flatMap(({ change }) => change?.added ?? []));
  return added.size > 0 ? [...columns, ...scannedColumns(store.rows, added, finders, options)] : columns;
}
