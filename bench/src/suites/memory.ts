import type { City } from '@cribble/cities';
import { filterCount, filterLazy, type Expression } from '@cribble/core';
import { createIndex } from '@cribble/core/indexing';
import { citiesTimes } from '../data.ts';
import type { Table } from '../table.ts';

function bytesInUse(): number {
  // Buffers are freed by the collection after the one that finds them dead.
  for (let pass = 0; pass < 3; pass++) globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesPerRow(cities: City[], expression: Expression<City>): string {
  const index = createIndex(cities);
  const before = bytesInUse();
  filterCount(index, expression);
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

/** What a column costs, its distinct values included, and that a lazy filter keeps nothing. */
export async function memory(): Promise<Table[]> {
  const cities = citiesTimes(10);
  const rows = [
    ['Column `country`', bytesPerRow(cities, { country: 'DE' })],
    ['Column `population`', bytesPerRow(cities, { population: 1 })],
    ['Column `name`', bytesPerRow(cities, { name: 'Berlin' })],
    ['Column `id`, all values distinct', bytesPerRow(cities, { id: 1 })],
    ['`filterLazy` over 10 million rows', lazyGrowth(10_000_000)],
  ];
  return [{ name: 'memory', header: ['What', 'Memory added'], rows }];
}
