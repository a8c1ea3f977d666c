import type { FacetEntry } from '@cribble/core/listing';
import type { UseListingResult } from '@cribble/react';
import type { ReactNode } from 'react';
import type { CityState } from '../cities/city.ts';
import { bounds, columns, format, pager } from '../cities/index.ts';
import { Facet } from '../remote/Filters.tsx';
import { CityRow } from './CityRow.tsx';
import type { LiveCity } from './feed.ts';

const FACETS = [
  { key: 'country', title: 'Country', type: 'text' },
  { key: 'kind', title: 'Kind', type: 'text' },
] as const;

const collator = new Intl.Collator('en');

/** In the order of their counts, boxes would change places under the pointer. */
function byName(entries: readonly FacetEntry[]): FacetEntry[] {
  return [...entries].sort((a, b) => collator.compare(String(a.value), String(b.value)));
}

/** The controls and the rows. The total is no live region, since a screen reader would never stop reading it. */
export function CityList({ list }: { list: UseListingResult<LiveCity, 'country' | 'kind', 'population'> }): ReactNode {
  const { items, total, page, facets, ranges, selected, error } = list;
  const state = list.state as CityState;
  const search = state.search ?? '';

  return (
    <div className="listing">
      <div className="search" role="search">
        <input
          type="search"
          aria-label="Search"
          placeholder="Try “san” or “sao paulo”"
          value={search}
          onChange={(event) => list.setSearch(event.currentTarget.value)}
        />
        <button onClick={() => list.reset()}>Reset</button>
      </div>

      <section className="filters" aria-label="Filters">
        {FACETS.map((field) => (
          <Facet
            key={field.key}
            field={field}
            entries={byName(facets[field.key])}
            ticked={selected[field.key]}
            onToggle={(value) => list.toggle(field.key, String(value))}
          />
        ))}
        <fieldset className="range">
          <legend>Population</legend>
          {bounds(state).map(({ label, value, options, moveTo }) => (
            <label key={label}>
              {label}
              <select
                value={value}
                onChange={(event) => list.setRange('population', moveTo(event.currentTarget.value, state))}
              >
                {options.map(({ value, text }) => (
                  <option key={value} value={value}>
                    {text}
                  </option>
                ))}
              </select>
            </label>
          ))}
          <p>Largest: {format(ranges.population.result.max)}</p>
        </fieldset>
      </section>

      <section className="results" aria-label="Cities" aria-busy={list.isPending}>
        <header>
          <p>
            <strong>{format(total)}</strong> {total === 1 ? 'city' : 'cities'}
          </p>
          <nav className="pager" aria-label="Pages">
            <p>
              <span aria-live="polite">Page {format(page.current)}</span> of {format(page.last)}
            </p>
            {pager(page).map(({ label, symbol, to, disabled }) => (
              <button key={label} aria-label={label} aria-disabled={disabled} onClick={() => list.goToPage(to)}>
                {symbol}
              </button>
            ))}
          </nav>
        </header>
        {error && <p role="alert">{error.message}</p>}
        <table>
          <thead>
            <tr>
              {columns(state).map(({ title, sorted, next }) => (
                <th key={title} aria-sort={sorted}>
                  <button onClick={() => list.setOrderBy(next)}>{title}</button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.map((city) => (
              <CityRow key={city.id} city={city} search={search} />
            ))}
          </tbody>
        </table>
        {total === 0 && <p className="notice">No city matches. Loosen a filter, or reset them all.</p>}
      </section>
    </div>
  );
}
