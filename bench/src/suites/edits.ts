import type { City } from '@cribble/cities';
import { createIndex, type RowIndex } from '@cribble/core/indexing';
import { assertListing, listByHand, listingOf, selectionAt, SELECTIONS, type Answer } from '../city-listing.ts';
import { citiesTimes } from '../data.ts';
import { editorOf, type EditKind } from '../editor.ts';
import { mean, median, timeEach, timeOnce, warmUp } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';
import { liveQuery } from './live-query.ts';

const ROUNDS = 5;
/** One for each selection that `selectionAt` makes. */
const WARM_QUERIES_A_ROUND = 21;
const NEW_ARRAYS = 15;

const LABELS: Record<EditKind, string> = {
  replace: 'A row replaced',
  remove: 'A row removed',
  append: 'A row appended',
};

function warmIndexOf(cities: City[]): RowIndex<City> {
  const index = createIndex(cities, { key: 'id' });
  const ask = listingOf(index);
  warmUp((turn) => ask(selectionAt(turn)));
  return index;
}

/** A row for each kind: a run of edits, each with the next answer, in turns with queries on an index without edits. */
function runsOfEdits(original: City[], kinds: EditKind[], count: number): string[][] {
  const askUnedited = listingOf(warmIndexOf(original));
  return kinds.map((kind) => {
    const cities = [...original];
    const makeEdit = editorOf(cities);
    let index = warmIndexOf(original);
    const edited: number[] = [];
    const warm: number[] = [];
    for (let turn = 1; turn <= count; turn++) {
      const [edit, selection] = [makeEdit(kind), selectionAt(turn)];
      let answer!: Answer;
      edited.push(
        timeOnce(() => {
          index = index.with(edit);
          answer = listingOf(index)(selection);
        }),
      );
      if (turn % (count / ROUNDS) === 0) {
        assertListing(LABELS[kind], cities, selection, answer);
        warm.push(mean(timeEach(WARM_QUERIES_A_ROUND, (at) => askUnedited(selectionAt(at)))));
      }
    }
    return [
      LABELS[kind],
      original.length.toLocaleString('en'),
      count.toLocaleString('en'),
      ms(median(warm)),
      ms(mean(edited)),
      times(mean(edited) / median(warm)),
      ms(Math.max(...edited)),
    ];
  });
}

/** A new array with one row changed and the answer, as when a query library has fetched again. */
function newArrays(original: City[]): string[][] {
  return Object.entries(SELECTIONS).map(([name, selection]) => {
    const cities = [...original];
    const makeEdit = editorOf(cities);
    let index = warmIndexOf(original);
    const hand: number[] = [];
    const cribble: number[] = [];
    for (let turn = 0; turn < NEW_ARRAYS; turn++) {
      makeEdit('replace');
      const fetched = [...cities];
      let answer!: Answer;
      hand.push(timeOnce(() => listByHand(fetched, selection)));
      cribble.push(
        timeOnce(() => {
          index = index.withRows(fetched);
          answer = listingOf(index)(selection);
        }),
      );
      assertListing('A new array', fetched, selection, answer);
    }
    return [`With ${name}`, ms(median(hand)), ms(median(cribble)), times(median(cribble) / median(hand))];
  });
}

/** What it costs an index to follow changing rows. */
export async function edits(): Promise<Table[]> {
  const cities = citiesTimes(1);
  const runs = runsOfEdits(cities, ['replace', 'remove', 'append'], 3000);
  const arrays = newArrays(cities);
  const live = await liveQuery(cities);
  const largeRuns = runsOfEdits(citiesTimes(10), ['replace'], 300);
  return [
    {
      name: 'edits',
      header: ['Edit', 'Rows', 'Edits', 'Warm query', 'Edit and answer', 'In warm queries', 'Slowest'],
      rows: [...runs, ...largeRuns],
    },
    { name: 'new-array', header: ['A new array and the answer', 'By hand', 'Cribble', 'Ratio'], rows: arrays },
    live,
  ];
}
