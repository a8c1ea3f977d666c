import { useListing } from '@cribble/react';
import type { ReactNode } from 'react';
import { config } from '../config.ts';
import { fetchCities } from './fetch-cities.ts';

const format = (count: number) => count.toLocaleString('en');

export function Cities(): ReactNode {
  // Pass an array of cities in place of fetchCities, and the same page runs in memory.
  const list = useListing(fetchCities, { ...config, syncUrl: true });
  const { items, total, page, facets, state, error } = list;

  return (
    <main aria-busy={list.isPending}>
      <aside>
        <input
          type="search"
          aria-label="Search"
          placeholder="Try “sao paulo”"
          value={state.search ?? ''}
          onChange={(event) => list.setSearch(event.target.value)}
        />
        <input
          type="number"
          aria-label="Minimum population"
          placeholder="Minimum population"
          value={state.ranges?.population?.from ?? ''}
          onChange={({ target }) =>
            list.setRange('population', target.value ? { from: target.valueAsNumber } : undefined)
          }
        />
        {facets.country.map(({ value, count }) => (
          <label key={value}>
            {/* From the state, which changes at once: the result waits for the server. */}
            <input
              type="checkbox"
              checked={state.selected?.country?.includes(value) ?? false}
              onChange={() => list.toggle('country', value)}
            />
            {value} <small>{format(count)}</small>
          </label>
        ))}
      </aside>

      <section>
        {error && (
          <p role="alert">
            {error.message} <button onClick={() => list.refresh()}>Try again</button>
          </p>
        )}
        <nav>
          <span role="status">{list.isPending ? 'Loading…' : `${format(total)} found`}</span>
          <button disabled={!page.prev} onClick={() => list.goToPage(page.current - 1)}>
            Previous
          </button>
          Page {format(page.current)} of {format(page.last)}
          <button disabled={!page.next} onClick={() => list.goToPage(page.current + 1)}>
            Next
          </button>
        </nav>
        <table>
          <thead>
            <tr>
              <th>Name</th>
              <th>Country</th>
              <th>Population</th>
            </tr>
          </thead>
          <tbody>
            {items.map((city) => (
              <tr key={city.id}>
                <td>{city.name}</td>
                <td>{city.country}</td>
                <td>{format(city.population)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </main>
  );
}
