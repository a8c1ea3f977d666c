import type { City } from '@cribble/cities';
import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import { citiesTimes, seededRandom } from '../data.ts';
import { inTurns, timeOnce, warmUp } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';

type Engine = (text: string, limit: number) => City[];

/** A name as people type it, and as uFuzzy needs it: without accents. */
const plain = (name: string): string => uFuzzy.latinize(name.normalize('NFD').replace(/\p{M}/gu, ''));

function cribbleOn(data: Iterable<City>, fuzzy: boolean): Engine {
  return (text, limit) => search(data, text, { fields: ['name'], fuzzy, limit }).map(({ item }) => item);
}

/** By default uFuzzy forgives nothing in a first letter and little in short words, and finds fewer of the cities. */
const ANY_TYPO: uFuzzy.Options = {
  intraMode: 1,
  intraRules: ({ length }) => {
    const allowed = length > 2 ? 1 : 0;
    return { intraSlice: [0, Infinity], intraIns: allowed, intraSub: allowed, intraTrn: allowed, intraDel: allowed };
  },
};

function uFuzzyOn(cities: City[], options?: uFuzzy.Options): Engine {
  const names = cities.map(({ name }) => plain(name));
  const engine = new uFuzzy(options);
  return (text, limit) => {
    // Words keep their order, which is its fastest mode. Without `Infinity` it would not rank over 1,000 matches.
    const [, info, order] = engine.search(names, text, 0, Infinity);
    return order?.slice(0, limit).map((at) => cities[info.idx[at]!]!) ?? [];
  };
}

function fuseOn(cities: City[]): Engine {
  // The default threshold, 0.6, is slower. This one still lets a swap through in five letters.
  const engine = new Fuse(cities, { keys: ['name'], ignoreDiacritics: true, threshold: 0.4 });
  return (text, limit) => engine.search(text, { limit }).map(({ item }) => item);
}

interface Query {
  city: City;
  word: string;
  mistyped: string;
  /** Whether the mistyped word has the four characters from which Cribble forgives a typo. */
  isLong: boolean;
}

/** Random cities, each with one word of its name, and the whole name with one typo at any of its letters. */
function queriesFor(cities: City[], count: number): Query[] {
  const random = seededRandom(5);
  const pick = <Item>(items: ArrayLike<Item>): Item => items[Math.floor(random() * items.length)]!;
  const queries: Query[] = [];
  while (queries.length < count) {
    const city = pick(cities);
    const name = plain(city.name).toLowerCase();
    const words = name.match(/[a-z]{3,}/g);
    if (!words || name.length < 5) continue;
    const at = pick([...name.matchAll(/[a-z]/g)]).index;
    const [letter, next, other] = [name[at]!, name[at + 1] ?? '', pick('abcdefghijklmnopqrstuvwxyz')];
    const typo = pick([other + letter + next, next, other + next, /[a-z]/.test(next) ? next + letter : letter + next]);
    const mistyped = name.slice(0, at) + typo + name.slice(at + 2);
    const isLong = mistyped.split(' ')[name.slice(0, at).split(' ').length - 1]!.length > 3;
    if (mistyped !== name) queries.push({ city, word: pick(words), mistyped, isLong });
  }
  return queries;
}

/** Times the engines on the same texts. The first is the one that the others are compared with. */
async function race(texts: string[], rounds: number, makers: Record<string, () => Engine>): Promise<string[][]> {
  const entrants = Object.entries(makers).map(([name, make]) => {
    let engine!: Engine;
    const first = timeOnce(() => {
      if (!(engine = make())(texts[0]!, 20).length) throw new Error(`${name} finds nothing for "${texts[0]}".`);
    });
    // Only an index gains from more calls, and Fuse.js would need half a minute for them.
    if (name.endsWith('index')) warmUp(() => engine(texts[0]!, 20));
    return { name, first, run: (turn: number) => engine(texts[turn + 1]!, 20) };
  });
  const warm = await inTurns(Object.fromEntries(entrants.map(({ name, run }) => [name, run])), {
    rounds,
    iterations: Math.floor((texts.length - 1) / rounds),
    time: 0,
  });
  const base = warm[entrants[0]!.name]!;
  return entrants.map(({ name, first }) => [name, ms(warm[name]!), times(warm[name]! / base), ms(first)]);
}

/** The top 20 for a word against uFuzzy, and for a mistyped name against Fuse.js. */
export async function rankedSearch(): Promise<Table[]> {
  const cities = citiesTimes(1);
  const queries = queriesFor(cities, 141);
  const words = await race(
    queries.map(({ word }) => word),
    7,
    {
      'A word: Cribble, index': () => cribbleOn(createIndex(cities), false),
      'A word: Cribble, array': () => cribbleOn(cities, false),
      'A word: uFuzzy': () => uFuzzyOn(cities),
    },
  );
  const typos = await race(
    queries.slice(0, 26).map(({ mistyped }) => mistyped),
    5,
    {
      'A typo: Cribble, index': () => cribbleOn(createIndex(cities), true),
      'A typo: Cribble, array': () => cribbleOn(cities, true),
      'A typo: uFuzzy': () => uFuzzyOn(cities, ANY_TYPO),
      'A typo: Fuse.js': () => fuseOn(cities),
    },
  );
  const header = ['Top 20', 'Warm', 'Against the index', 'Setting up and the first call'];
  return [{ name: 'search', header, rows: [...words, ...typos] }];
}

/** How often the city that was meant is among the first five. Fuse.js needs minutes for this. */
export function relevance(): Table[] {
  const cities = citiesTimes(1);
  const queries = queriesFor(cities, 500);
  const long = queries.filter(({ isLong }) => isLong);
  const share = (part: Query[], all: Query[]): string => `${((100 * part.length) / all.length).toFixed(1)}%`;
  const engines = {
    Cribble: cribbleOn(createIndex(cities), true),
    uFuzzy: uFuzzyOn(cities, ANY_TYPO),
    'Fuse.js': fuseOn(cities),
  };
  const rows = Object.entries(engines).map(([name, engine]) => {
    const found = queries.filter(({ city, mistyped }) => engine(mistyped, 5).includes(city));
    const foundLong = found.filter(({ isLong }) => isLong);
    return [name, share(found, queries), share(foundLong, long)];
  });
  const header = ['In the top 5', `All ${queries.length}`, `The ${long.length} in words of 4 or more characters`];
  return [{ name: 'relevance', header, rows }];
}
