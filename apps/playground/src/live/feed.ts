import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { City } from '../cities/city.ts';

const ROWS = 100_000;
const SEED = 2718;
const REPLACED_PER_BATCH = 36;
const MOST_ADDED_OR_REMOVED = 4;

export interface LiveCity extends City {
  /** Which way the population last moved, if it has. */
  trend?: 'up' | 'down';
}

/** One message of the feed. No id is in it twice. */
export interface Batch {
  put: LiveCity[];
  remove: number[];
}

export interface Feed {
  /** The rows before the first batch. */
  rows: readonly LiveCity[];
  nextBatch: () => Batch;
}

/** The largest cities, and made-up changes to them. The seed is fixed, so every visit gets the same changes. */
export function createFeed(cities: readonly City[]): Feed {
  const random = xoroshiro128plus(SEED);
  const listed: LiveCity[] = [...cities].sort((a, b) => b.population - a.population);
  const unlisted = listed.splice(ROWS);

  function takeSome(from: LiveCity[]): LiveCity[] {
    const length = Math.min(from.length, uniformInt(random, 0, MOST_ADDED_OR_REMOVED));
    return Array.from({ length }, () => from.splice(uniformInt(random, 0, from.length - 1), 1)[0]!);
  }

  function replaceSome(): LiveCity[] {
    const places = new Set<number>();
    // Squaring favours the large cities. With even odds, a page of rows would hardly ever change.
    while (places.size < REPLACED_PER_BATCH) places.add(Math.floor(uniformFloat64(random) ** 2 * listed.length));
    return [...places].map((place) => {
      const city = listed[place]!;
      const step = uniformInt(random, 1, Math.ceil(city.population / 200) + 1);
      const grows = uniformInt(random, 0, 1) === 1 || step > city.population;
      const population = city.population + (grows ? step : -step);
      listed[place] = { ...city, population, trend: grows ? 'up' : 'down' };
      return listed[place];
    });
  }

  return {
    rows: [...listed],
    nextBatch() {
      const removed = takeSome(listed);
      const replaced = replaceSome();
      const added = takeSome(unlisted);
      listed.push(...added);
      unlisted.push(...removed);
      return { put: [...replaced, ...added], remove: removed.map((city) => city.id) };
    },
  };
}
