import { createListing } from '@cribble/core/listing';
import itemsjs from 'itemsjs';
import { selectionAt } from '../city-listing.ts';
import { citiesTimes } from '../data.ts';
import { assertSameRows, inTurns, timeOnce, warmUp } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';

const FACET = { title: '', size: 20, conjunction: false };

interface Answer {
  ids: number[];
  counts: number[];
}

/** A sorted page with three facets, against itemsjs. */
export async function listing(): Promise<Table[]> {
  // itemsjs writes to its rows and lists no null, so each gets its own rows, and every city a region.
  const rows = () => citiesTimes(1).map((city) => ({ ...city, region: city.region ?? 'none' }));
  const [ourRows, theirRows] = [rows(), rows()];
  let cribble!: (turn: number) => Answer;
  let peer!: (turn: number) => Answer;

  const ourFirst = timeOnce(() => {
    const { query } = createListing(ourRows, {
      facets: { country: { limit: 20 }, kind: { limit: 20 }, region: { limit: 20 } },
      orderBy: '-population',
      pageSize: 24,
    });
    cribble = (turn) => {
      const { items, total, facets } = query({ selected: selectionAt(turn) });
      return { ids: items.map(({ id }) => id), counts: [total, ...facets.region.map(({ count }) => count)] };
    };
    cribble(0);
  });
  const theirFirst = timeOnce(() => {
    const engine = itemsjs<(typeof theirRows)[number], 'largest', 'country' | 'kind' | 'region'>(theirRows, {
      native_search_enabled: false,
      sortings: { largest: { field: 'population', order: 'desc' } },
      aggregations: { country: FACET, kind: FACET, region: FACET },
    });
    peer = (turn) => {
      const { data, pagination } = engine.search({ per_page: 24, sort: 'largest', filters: { ...selectionAt(turn) } });
      return {
        ids: data.items.map(({ id }) => id),
        counts: [pagination.total, ...data.aggregations.region!.buckets.map(({ doc_count }) => doc_count)],
      };
    };
    peer(0);
  });

  warmUp(cribble);
  warmUp(peer);
  for (const turn of [0, 1, 2]) {
    assertSameRows('The page', peer(turn).ids, cribble(turn).ids);
    assertSameRows('The counts', peer(turn).counts, cribble(turn).counts);
  }
  const time = await inTurns({ cribble, peer }, { iterations: 5, time: 0 });
  return [
    {
      name: 'listing',
      header: ['A sorted page with three facets', 'Warm', 'Against Cribble', 'Setting up and the first call'],
      rows: [
        ['Cribble', ms(time.cribble), times(1), ms(ourFirst)],
        ['itemsjs', ms(time.peer), times(time.peer / time.cribble), ms(theirFirst)],
      ],
    },
  ];
}
