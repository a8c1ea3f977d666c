/** @jsxImportSource @solidjs/web */
import { highlight } from '@cribble/core/search';
import { useListing } from '@cribble/solid';
import type { JSX } from '@solidjs/web';
import { For, Show } from 'solid-js';
import { bounds, columns, format, pager, type CityIndex } from '../cities/index.ts';

export function Cities(props: { cities: CityIndex }): JSX.Element {
  const list = useListing(() => props.cities, {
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
  const search = () => state().search ?? '';

  return (
    <div class="listing">
      <div class="search" role="search">
        <input
          type="search"
          aria-label="Search"
          placeholder="Try “sao paulo” or “amsterdm”"
          value={search()}
          onInput={(event) => list.setSearch(event.currentTarget.value)}
        />
        <button onClick={() => list.reset()}>Reset</button>
      </div>

      <section class="filters" aria-label="Filters">
        <For each={['country', 'kind'] as const}>
          {(field) => (
            <details class="facet" open>
              <summary>
                {field} <small>{state().selected?.[field]?.join(', ')}</small>
              </summary>
              <div role="group" aria-label={field}>
                <For each={facets()[field]} keyed={(entry) => entry.value}>
                  {(entry) => (
                    <label>
                      <input
                        type="checkbox"
                        checked={entry().selected}
                        disabled={entry().disabled}
                        onChange={() => list.toggle(field, entry().value)}
                      />
                      <span>{entry().value}</span> <small>{format(entry().count)}</small>
                    </label>
                  )}
                </For>
              </div>
            </details>
          )}
        </For>
        <fieldset class="range">
          <legend>Population</legend>
          <For each={bounds(state())} keyed={false}>
            {(bound) => (
              <label>
                {bound().label}
                <select
                  onChange={(event) => list.setRange('population', bound().moveTo(event.currentTarget.value, state()))}
                >
                  <For each={bound().options}>
                    {({ value, text }) => (
                      <option value={value} selected={value === bound().value}>
                        {text}
                      </option>
                    )}
                  </For>
                </select>
              </label>
            )}
          </For>
          <p>Largest: {format(ranges().population.result.max)}</p>
        </fieldset>
      </section>

      <section class="results" aria-label="Cities" aria-busy={list.isPending() ? 'true' : 'false'}>
        <header>
          <p role="status">
            <strong>{format(total())}</strong> {total() === 1 ? 'city' : 'cities'}
          </p>
          <nav class="pager" aria-label="Pages">
            <p aria-live="polite">
              Page {format(page().current)} of {format(page().last)}
            </p>
            <For each={pager(page())} keyed={false}>
              {(button) => (
                <button
                  aria-label={button().label}
                  aria-disabled={button().disabled}
                  onClick={() => list.goToPage(button().to)}
                >
                  {button().symbol}
                </button>
              )}
            </For>
          </nav>
        </header>
        <Show when={error()}>{(error) => <p role="alert">{error().message}</p>}</Show>
        <table>
          <thead>
            <tr>
              <For each={columns(state())} keyed={false}>
                {(column) => (
                  <th aria-sort={column().sorted}>
                    <button onClick={() => list.setOrderBy(column().next)}>{column().title}</button>
                  </th>
                )}
              </For>
            </tr>
          </thead>
          <tbody>
            <For each={items()}>
              {(city) => (
                <tr>
                  <td>
                    <For each={highlight(city.name, search(), { fuzzy: true })}>
                      {({ text, match }) => (match ? <mark>{text}</mark> : text)}
                    </For>
                  </td>
                  <td>{city.country}</td>
                  <td>{city.kind}</td>
                  <td>{format(city.population || null)}</td>
                </tr>
              )}
            </For>
          </tbody>
        </table>
        <Show when={total() === 0}>
          <p class="notice">No city matches. Loosen a filter, or reset them all.</p>
        </Show>
      </section>
    </div>
  );
}
