<script lang="ts">
  import { highlight } from '@cribble/core/search';
  import { useListing } from '@cribble/svelte';
  import { bounds, columns, format, pager, type CityIndex } from '../cities/index.ts';

  let { cities }: { cities: CityIndex } = $props();

  const list = useListing(() => cities, {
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
  const { items, total, page, facets, ranges, state: query, isPending, error } = list;
  const search = $derived($query.search ?? '');
</script>

<div class="listing">
  <div class="search" role="search">
    <input
      type="search"
      aria-label="Search"
      placeholder="Try “sao paulo” or “amsterdm”"
      bind:value={() => search, list.setSearch}
    />
    <button onclick={() => list.reset()}>Reset</button>
  </div>

  <section class="filters" aria-label="Filters">
    {#each ['country', 'kind'] as const as field (field)}
      <details class="facet" open>
        <summary>{field} <small>{$query.selected?.[field]?.join(', ')}</small></summary>
        <div role="group" aria-label={field}>
          {#each $facets[field] as { value, count, selected, disabled } (value)}
            <label>
              <input type="checkbox" checked={selected} {disabled} onchange={() => list.toggle(field, value)} />
              <span>{value}</span> <small>{format(count)}</small>
            </label>
          {/each}
        </div>
      </details>
    {/each}
    <fieldset class="range">
      <legend>Population</legend>
      {#each bounds($query) as { label, value, options, moveTo } (label)}
        <label>
          {label}
          <select {value} onchange={(event) => list.setRange('population', moveTo(event.currentTarget.value, $query))}>
            {#each options as { value, text } (value)}
              <option {value}>{text}</option>
            {/each}
          </select>
        </label>
      {/each}
      <p>Largest: {format($ranges.population.result.max)}</p>
    </fieldset>
  </section>

  <section class="results" aria-label="Cities" aria-busy={$isPending}>
    <header>
      <p role="status"><strong>{format($total)}</strong> {$total === 1 ? 'city' : 'cities'}</p>
      <nav class="pager" aria-label="Pages">
        <p aria-live="polite">Page {format($page.current)} of {format($page.last)}</p>
        {#each pager($page) as { label, symbol, to, disabled } (label)}
          <button aria-label={label} aria-disabled={disabled} onclick={() => list.goToPage(to)}>{symbol}</button>
        {/each}
      </nav>
    </header>
    {#if $error}<p role="alert">{$error.message}</p>{/if}
    <table>
      <thead>
        <tr>
          {#each columns($query) as { title, sorted, next } (title)}
            <th aria-sort={sorted}><button onclick={() => list.setOrderBy(next)}>{title}</button></th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each $items as city (city.id)}
          <tr>
            <td>
              {#each highlight(city.name, search, { fuzzy: true }) as { text, match }, at (at)}
                {#if match}<mark>{text}</mark>{:else}{text}{/if}
              {/each}
            </td>
            <td>{city.country}</td>
            <td>{city.kind}</td>
            <td>{format(city.population || null)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if $total === 0}<p class="notice">No city matches. Loosen a filter, or reset them all.</p>{/if}
  </section>
</div>
