import { useEffect, useState } from 'react';
import { fetchCities, type CityData, type LoadResult } from '../cities/load.ts';

/** The cities, or why they did not load. Both are missing while the request runs. */
export function useCities(): { data?: CityData; error?: string; retry: () => void } {
  const [result, setResult] = useState<LoadResult>();

  useEffect(() => {
    if (!result) void fetchCities().then(setResult);
  }, [result]);

  return { ...result, retry: () => setResult(undefined) };
}
