import type { City } from '@cribble/cities';
import { seededRandom } from './data.ts';

export type EditKind = 'replace' | 'remove' | 'append';

/** One change, as `index.with` takes it. */
export interface Edit {
  put?: City[];
  remove?: number[];
}

const FIRST_NEW_ID = 1_000_000_000;

/** Returns a function that makes a seeded edit in `cities` itself, and describes it for an index to follow. */
export function editorOf(cities: City[]): (kind: EditKind) => Edit {
  const random = seededRandom(13);
  const below = (end: number): number => Math.floor(random() * end);
  let nextId = FIRST_NEW_ID;

  return (kind) => {
    const at = below(cities.length);
    if (kind === 'remove') return { remove: cities.splice(at, 1).map(({ id }) => id) };

    // A facet, the range and the order all have to follow.
    const city = { ...cities[at]!, country: cities[below(cities.length)]!.country, population: below(1_000_000) };
    if (kind === 'replace') {
      cities[at] = city;
    } else {
      city.id = nextId;
      nextId += 1;
      cities.push(city);
    }
    return { put: [city] };
  };
}
