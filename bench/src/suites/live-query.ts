import type { City } from '@cribble/cities';
import { filter } from '@cribble/core';
import { createIndex } from '@cribble/core/indexing';
import { BTreeIndex, createCollection, createLiveQueryCollection, eq, type SyncConfig } from '@tanstack/db';
import { PAGE_SIZE } from '../city-listing.ts';
import { editorOf, type Edit } from '../editor.ts';
import { assertSameRows, mean, warmUp } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';

const COUNTRY = 'US';
const EDITS = 3000;
const EDITS_BETWEEN_CHECKS = 100;

/** Keeps the page of one country's largest cities up to date. */
interface Follower {
  replace: (edit: Edit) => void;
  page: () => City[];
}

const pageByHand = (cities: City[]): City[] =>
  cities
    .filter(({ country }) => country === COUNTRY)
    .sort((a, b) => b.population - a.population)
    .slice(0, PAGE_SIZE);

function cribbleOn(cities: City[]): Follower {
  let index = createIndex(cities, { key: 'id' });
  return {
    replace: (edit) => {
      index = index.with(edit);
    },
    page: () => filter(index, { country: { $eq: COUNTRY } }, { orderBy: '-population', limit: PAGE_SIZE }),
  };
}

/** Edits go in as a server's would, which spares the work of an optimistic transaction. */
async function tanStackOn(cities: City[]): Promise<Follower> {
  let source!: Parameters<SyncConfig<City, number>['sync']>[0];
  const write = (type: 'insert' | 'update', rows: City[]): void => {
    source.begin();
    for (const value of rows) source.write({ type, value });
    void source.commit();
  };
  const collection = createCollection<City, number>({
    getKey: ({ id }) => id,
    startSync: true,
    autoIndex: 'eager',
    defaultIndexType: BTreeIndex,
    sync: {
      rowUpdateMode: 'full',
      sync: (params) => {
        source = params;
        write('insert', cities);
        params.markReady();
      },
    },
  });
  const live = createLiveQueryCollection((query) =>
    query
      .from({ city: collection })
      .where(({ city }) => eq(city.country, COUNTRY))
      .orderBy(({ city }) => city.population, 'desc')
      .limit(PAGE_SIZE),
  );
  // A live query that nobody subscribes to is cleaned up.
  live.subscribeChanges(() => {});
  await live.preload();
  return { replace: ({ put = [] }) => write('update', put), page: () => live.toArray };
}

async function follow(
  name: string,
  original: City[],
  start: (cities: City[]) => Follower | Promise<Follower>,
): Promise<{ name: string; first: number; edited: number[] }> {
  const cities = [...original];
  const makeEdit = editorOf(cities);
  const summary = (page: City[]): string[] => page.map(({ id, population }) => `${id} ${population}`);

  const started = performance.now();
  const { replace, page } = await start(original);
  page();
  const first = performance.now() - started;
  warmUp(page);

  const edited: number[] = [];
  for (let turn = 1; turn <= EDITS; turn++) {
    const edit = makeEdit('replace');
    const before = performance.now();
    replace(edit);
    // Work that is put off to a microtask counts too.
    await Promise.resolve();
    const answer = page();
    edited.push(performance.now() - before);
    if (turn % EDITS_BETWEEN_CHECKS === 0) assertSameRows(name, summary(pageByHand(cities)), summary(answer));
  }
  return { name, first, edited };
}

/** A filter, an order and a limit while rows are replaced, against a live query of TanStack DB. */
export async function liveQuery(cities: City[]): Promise<Table> {
  const ours = await follow('Cribble', cities, cribbleOn);
  const theirs = await follow('TanStack DB', cities, tanStackOn);
  return {
    name: 'live-query',
    header: [
      'A filtered, sorted page',
      'Edit and answer',
      'Against Cribble',
      'Slowest',
      'Setting up and the first call',
    ],
    rows: [ours, theirs].map(({ name, first, edited }) => [
      name,
      ms(mean(edited)),
      times(mean(edited) / mean(ours.edited)),
      ms(Math.max(...edited)),
      ms(first),
    ]),
  };
}
