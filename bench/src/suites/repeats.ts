import type { City } from '@cribble/cities';
import { filter, type Expression } from '@cribble/core';
import { useFilter } from '@cribble/react';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { citiesTimes } from '../data.ts';
import { assertSameRows, inTurns } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';

const largerThan = (population: number): Expression<City> => ({ population: { $gt: population } });

async function rerenders(cities: City[]): Promise<Record<'fresh' | 'repeated', number>> {
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, document: window.document });
  const [{ flushSync }, { createRoot }] = await Promise.all([import('react-dom'), import('react-dom/client')]);
  const Count = ({ least }: { least: number }): number => useFilter(cities, largerThan(least)).filtered.length;
  const mount = (leastAt: (turn: number) => number): ((turn: number) => void) => {
    const root = createRoot(window.document.createElement('div'));
    return (turn) => flushSync(() => root.render(createElement(Count, { least: leastAt(turn) })));
  };
  const timing = await inTurns({ fresh: mount((turn) => 100_000 + turn), repeated: mount(() => 100_000) });
  // React's scheduler reads `window` once more after the last render.
  await new Promise((resolve) => setTimeout(resolve, 10));
  for (const name of ['window', 'document']) Reflect.deleteProperty(globalThis, name);
  return timing;
}

/** What it saves to ask the same again: through the cache, and in a hook. */
export async function repeats(): Promise<Table[]> {
  const cities = citiesTimes(1);
  const rows: string[][] = [];
  const report = (name: string, { fresh, repeated }: Record<'fresh' | 'repeated', number>): number =>
    rows.push([name, ms(fresh), ms(repeated), times(fresh / repeated)]);

  for (const population of [5_000_000, 100_000, 1000]) {
    const fresh = (): City[] => filter(cities, largerThan(population));
    const repeated = (): City[] => filter(cities, largerThan(population), { enableCache: true });
    assertSameRows('The cache', fresh(), repeated());
    report(`\`enableCache\`, ${fresh().length.toLocaleString('en')} matches`, await inTurns({ fresh, repeated }));
  }
  report('A React render with an inline expression', await rerenders(cities));
  return [{ name: 'repeats', header: ['What', 'With a scan', 'Repeated', 'Faster by'], rows }];
}
