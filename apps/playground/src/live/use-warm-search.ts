import type { RowIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { useEffect, useEffectEvent } from 'react';
import type { LiveCity } from './feed.ts';

const MILLISECONDS_BETWEEN_SEARCHES = 250;

/**
 * An index builds its search data over about ten searches, and drops it once many rows have changed without one. A
 * regular search that finds nothing keeps it ready, so that the first keys do not each scan every row.
 */
export function useWarmSearch(index: RowIndex<LiveCity>): void {
  const searchLatest = useEffectEvent(() => {
    if (!document.hidden) search(index, 'qqq', { fields: ['name'] });
  });
  useEffect(() => {
    const timer = setInterval(searchLatest, MILLISECONDS_BETWEEN_SEARCHES);
    return () => clearInterval(timer);
  }, []);
}
