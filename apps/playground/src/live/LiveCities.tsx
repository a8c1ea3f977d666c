import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { useListing } from '@cribble/react';
import { useEffect, useState, type ReactNode } from 'react';
import { CityList } from './CityList.tsx';
import type { LiveCity } from './feed.ts';
import type { Socket } from './socket.ts';

interface Props {
  rows: readonly LiveCity[];
  socket: Socket;
}

export function LiveCities({ rows, socket }: Props): ReactNode {
  const [index, setIndex] = useState(() => {
    const first = createIndex(rows, { key: 'id' });
    // Builds search data now, not at the first key.
    for (const text of ['qq', 'qqq', 'qqqq']) {
      search(first, text, { fields: ['name'] });
    }
    return first;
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

  return <CityList list={list} />;
}
