/** @jsxImportSource preact */
import { highlight } from '@cribble/core/search';
import { useListing } from '@cribble/react/preact';
import type { VNode } from 'preact';
import { bounds, columns, format, pager, type CityIndex } from '../cities/index.ts';

export function Cities({ cities }: { cities: CityIndex }): VNode {
  const list = useListing(cities, {
    searchFields: ['name'],
    fuzzy: true, // forgives typos
    facets: { country: { limit: 250 }, kind: {} },
    ranges: ['population'],
    orderBy: '-population',
    locale: 'en',
    pageSize: 15,
    delay: 150, // milliseconds after the last key
    syncUrl: true, // links, back and forward
  });
  const { items, total, page, facets, ranges, state, error } = list;
  const search = state.search ?? '';

  return (
    <div class="listing">
      <div class="search" role="search">
        <input
          type="search"
          aria-label="Search"
          placeholder="Try “sao paulo” or “amsterdm”"
          value={search}
          onInput={(event) => list.setSearch(event.currentTarget.value)}
        />
        <button onClick={() => list.reset()}>Reset</button>
      </div>

      <section class="filters" aria-label="Filters">
        {(['country', 'kind'] as const).map((field) => (
          <details key={field} class="facet" open>
            <summary>
              {field} <small>{state.selected?.[field]?.join(', ')}</small>
            </summary>
            <div role="group" aria-label={field}>
              {facets[field].map(({ value, count, selected, disabled }) => (
                <label key={value}>
                  <input
                    type="checkbox"
                    checked={selected}
                    disabled={disabled}
                    onChange={() => list.toggle(field, value)}
                  />
                  <span>{value}</span> <small>{format(count)}</small>
                </label>
              ))}
            </div>
          </details>
        ))}
        <fieldset class="range">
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

      <section class="results" aria-label="Cities" aria-busy={list.isPending}>
        <header>
          <p role="status">
            <strong>{format(total)}</strong> {total === 1 ? 'city' : 'cities'}
          </p>
          <nav class="pager" aria-label="Pages">
            <p aria-live="polite">
              Page {format(page.current)} of {format(page.last)}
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
              <tr key={city.id}>
                <td>
                  {highlight(city.name, search, { fuzzy: true }).map(({ text, match }, at) =>
                    match ? <mark key={at}>{text}</mark> : text,
                  )}
                </td>
                <td>{city.country}</td>
                <td>{city.kind}</td>
                <td>{format(city.population || null)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {total === 0 && <p class="notice">No city matches. Loosen a filter, or reset them all.</p>}
      </section>
    </div>
  );
}
