import type { City } from '@cribble/cities';
import { filter } from '@cribble/core';
import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { assertListing, listByHand, listingOf, selectionAt, SELECTIONS } from '../city-listing.ts';
import { loadData, type Data } from '../data.ts';
import { assertSameRows, geometricMean, median, timeOnce } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';
import { workloads } from '../workloads.ts';

const FRESH_INDEXES = 7;
const QUERIES = 10;
const WORDS = ['berlin', 'san', 'spring', 'york', 'saint', 'porto', 'lake', 'villa', 'bad', 'north'];

/** The median times of a fresh start, and of the same questions without an index. */
interface Timing {
  name: string;
  /** The first question without an index. */
  plain: number;
  /** Setting up and the first query. */
  first: number;
  slowest: number;
}

interface Contest<Result> {
  name: string;
  /** Sets up from nothing, and returns how to ask. */
  start: () => (turn: number) => Result;
  plain: (turn: number) => unknown;
  check: (turn: number, result: Result) => void;
}

function timeFreshStarts<Result>({ name, start, plain, check }: Contest<Result>): Timing {
  const checked = start();
  for (let turn = 0; turn < QUERIES; turn++) check(turn, checked(turn));

  const rounds = Array.from({ length: FRESH_INDEXES }, () => {
    const withoutIndex = timeOnce(() => plain(0));
    let ask!: (turn: number) => Result;
    const queries = [
      timeOnce(() => {
        ask = start();
        ask(0);
      }),
    ];
    for (let turn = 1; turn < QUERIES; turn++) queries.push(timeOnce(() => ask(turn)));
    return { plain: withoutIndex, first: queries[0]!, slowest: Math.max(...queries) };
  });
  const medianOf = (what: 'plain' | 'first' | 'slowest'): number => median(rounds.map((round) => round[what]));
  return { name, plain: medianOf('plain'), first: medianOf('first'), slowest: medianOf('slowest') };
}

function listings(cities: City[]): Timing[] {
  return Object.entries(SELECTIONS).map(([name, opening]) => {
    const selection = (turn: number): typeof opening => (turn ? selectionAt(turn) : opening);
    return timeFreshStarts({
      name: `A listing, ${name}`,
      start: () => {
        const ask = listingOf(cities);
        return (turn) => ask(selection(turn));
      },
      plain: (turn) => listByHand(cities, selection(turn)),
      check: (turn, answer) => assertListing('A new listing', cities, selection(turn), answer),
    });
  });
}

function filters(data: Data): Timing[] {
  return workloads
    .filter(({ isBasic }) => isBasic)
    .map(({ name, rowsOf, expression, options, byHand }) => {
      const rows = rowsOf(data);
      return timeFreshStarts({
        name,
        start: () => {
          const index = createIndex(rows);
          return (turn) => filter(index, expression(turn), options);
        },
        plain: (turn) => byHand(rows, turn),
        check: (turn, found) => assertSameRows(name, byHand(rows, turn), found),
      });
    });
}

function searches(cities: City[]): Timing {
  const find = (rows: Iterable<City>, turn: number): City[] =>
    search(rows, WORDS[turn]!, { fields: ['name'], limit: 20 }).map(({ item }) => item);
  return timeFreshStarts({
    name: '`search`, against the array',
    start: () => {
      const index = createIndex(cities);
      return (turn) => find(index, turn);
    },
    plain: (turn) => find(cities, turn),
    check: (turn, found) => assertSameRows('A search', find(cities, turn), found),
  });
}

const rowOf = ({ name, plain, first, slowest }: Timing): string[] => [
  name,
  ms(plain),
  ms(first),
  times(first / plain),
  ms(slowest),
  times(slowest / plain),
];

/** The first answer of a new listing or index, and the longest wait among its first ten. */
export async function first(): Promise<Table[]> {
  const data = loadData(1);
  const listed = listings(data.cities);
  const filtered = filters(data);
  const meanOf = (what: 'first' | 'slowest'): string =>
    `**${times(geometricMean(filtered.map((timing) => timing[what] / timing.plain)))}**`;
  return [
    {
      name: 'first',
      header: ['Question', 'By hand', 'First answer', 'Ratio', 'Slowest of ten', 'Ratio'],
      rows: [
        ...listed.map(rowOf),
        ...filtered.map(rowOf),
        ['**Mean of the six filters**', '', '', meanOf('first'), '', meanOf('slowest')],
        rowOf(searches(data.cities)),
      ],
    },
  ];
}
