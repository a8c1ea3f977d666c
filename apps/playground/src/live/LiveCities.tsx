import { createIndex } from '@cribble/core/indexing';
import { useListing } from '@cribble/react';
import { useEffect, useState, type ReactNode } from 'react';
import { CityList } from './CityList.tsx';
import type { LiveCity } from './feed.ts';
import type { Socket } from './socket.ts';
import { useWarmSearch } from './use-warm-search.ts';

interface Props {
  rows: readonly LiveCity[];
  socket: Socket;
}

export function LiveCities({ rows, socket }: Props): ReactNode {
  const [index, setIndex] = useState(() => {
    return createIndex(rows, { key: 'id' });
  });

  useEffect(() => {
    // Each batch makes a new index from the last.
    return socket.subscribe(({ put, remove }) => {
      setIndex((last) => last.with({ put, remove }));
    });
  }, [socket]);

  // The search, the ticks and the page stay.
  const list = useListing(index, {
    searchFields: ['name'],
    facets: { country: { limit: 250 }, kind: {} },
    ranges: ['population'],
    orderBy: '-population',
    locale: 'en',
    pageSize: 15,
    delay: 0, // every key is queried at once
  });

  // Searches now and then, to be ready for the first key.
  useWarmSearch(index);

  return <CityList list={list} />;
}
