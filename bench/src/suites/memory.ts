import type { City } from '@cribble/cities';
import { filterCount, filterLazy, type Expression } from '@cribble/core';
import { createIndex, type RowIndex } from '@cribble/core/indexing';
import { assertListing, listingOf, selectionAt } from '../city-listing.ts';
import { citiesTimes } from '../data.ts';
import { editorOf, type EditKind } from '../editor.ts';
import { warmUp } from '../measure.ts';
import { times, type Table } from '../table.ts';

const EDITS = 100_000;
const EDITS_BETWEEN_QUERIES = 100;
const EDIT_CYCLE: EditKind[] = [...Array<EditKind>(8).fill('replace'), 'remove', 'append'];

function bytesInUse(): number {
  // Buffers are freed by the collection after the one that finds them dead.
  for (let pass = 0; pass < 3; pass++) globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesPerRow(cities: City[], expression: Expression<City>): string {
  const index = createIndex(cities);
  const before = bytesInUse();
  warmUp(() => filterCount(index, expression));
  return `${((bytesInUse() - before) / index.length).toFixed(1)} bytes a row`;
}

function lazyGrowth(rowCount: number): string {
  function* generate(): Generator<{ id: number }> {
    for (let id = 0; id < rowCount; id++) yield { id };
  }
  const samples: number[] = [];
  for (const { id } of filterLazy(generate(), { id: { $mod: [2, 0] } }))
    if (id % (rowCount / 10) === 0) samples.push(bytesInUse());
  return `${Math.round((Math.max(...samples) - samples[0]!) / 1000)} kB at most`;
}

/** Edits `cities`, and returns the last of the indexes that followed. */
function editedIndex(cities: City[]): RowIndex<City> {
  const makeEdit = editorOf(cities);
  let index = createIndex(cities, { key: 'id' });
  for (let turn = 0; turn < EDITS; turn++) {
    index = index.with(makeEdit(EDIT_CYCLE[turn % EDIT_CYCLE.length]!));
    if (turn % EDITS_BETWEEN_QUERIES === 0) listingOf(index)(selectionAt(turn));
  }
  return index;
}

/** What a warm index holds besides `cities`, which are its rows. */
function bytesOfIndex(cities: City[], make: () => RowIndex<City>): number {
  // The index lives only in this function, so it is collected on return.
  function bytesWithIndex(): number {
    const ask = listingOf(make());
    warmUp((turn) => ask(selectionAt(turn)));
    const bytes = bytesInUse();
    assertListing('The index', cities, selectionAt(0), ask(selectionAt(0)));
    return bytes;
  }
  return bytesWithIndex() - bytesInUse();
}

function afterEdits(): string[][] {
  const cities = citiesTimes(1);
  const edited = bytesOfIndex(cities, () => editedIndex(cities));
  const fresh = bytesOfIndex(cities, () => createIndex(cities, { key: 'id' }));
  const perRow = (bytes: number): string => `${(bytes / cities.length).toFixed(1)} bytes a row`;
  return [
    ["A listing's fresh index", perRow(fresh)],
    [`The same after ${EDITS.toLocaleString('en')} edits`, `${perRow(edited)}, ${times(edited / fresh)}`],
  ];
}

/** What a column costs, its distinct values included, what edits leave behind, and that a lazy filter keeps nothing. */
export async function memory(): Promise<Table[]> {
  const edits = afterEdits();
  const cities = citiesTimes(10);
  const rows = [
    ['Column `country`', bytesPerRow(cities, { country: 'DE' })],
    ['Column `population`', bytesPerRow(cities, { population: 1 })],
    ['Column `name`', bytesPerRow(cities, { name: 'Berlin' })],
    ['Column `id`, all values distinct', bytesPerRow(cities, { id: 1 })],
    ...edits,
    ['`filterLazy` over 10 million rows', lazyGrowth(10_000_000)],
  ];
  return [{ name: 'memory', header: ['What', 'Memory added'], rows }];
}
