<script lang="ts">
  import { usePaginatedFilter } from '@cribble/svelte';
  import {
    ariaSort,
    BLANK_FORM,
    COLUMNS,
    DEFAULT_SORT,
    formatNumber,
    isBlank,
    KINDS,
    LIST_OPTIONS,
    nextSort,
    pageButtons,
    toExpression,
    toTokens,
    type CityData,
  } from '../cities/index.ts';

  let { data }: { data: CityData } = $props();

  let form = $state({ ...BLANK_FORM });
  let sort = $state.raw(DEFAULT_SORT);
  const expression = $derived(toExpression(form));
  const { paginatedResults, totalItems, currentPage, totalPages, isPending, error, goToPage } = usePaginatedFilter(
    () => data.rows,
    () => expression,
    () => ({ ...LIST_OPTIONS, orderBy: sort }),
  );
</script>

<div class="listing">
  <form class="panel controls" role="search" autocomplete="off" onsubmit={(event) => event.preventDefault()}>
    <div class="control search">
      <label for="search">City name</label>
      <input id="search" type="search" placeholder="Try “san” or “ville”" spellcheck="false" bind:value={form.search} />
    </div>
    <div class="control">
      <label for="country">Country</label>
      <select id="country" bind:value={form.country}>
        <option value="">All countries</option>
        {#each data.countries as { code, name } (code)}
          <option value={code}>{name}</option>
        {/each}
      </select>
    </div>
    <div class="control">
      <label for="kind">Kind</label>
      <select id="kind" bind:value={form.kind}>
        <option value="">All kinds</option>
        {#each KINDS as { code, name } (code)}
          <option value={code}>{name}</option>
        {/each}
      </select>
    </div>
    <div class="control">
      <label for="minPopulation">Minimum population</label>
      <input
        id="minPopulation"
        type="number"
        inputmode="numeric"
        min="0"
        placeholder="Any"
        bind:value={form.minPopulation}
      />
    </div>
    <button type="button" class="button" aria-disabled={isBlank(form)} onclick={() => (form = { ...BLANK_FORM })}>
      Clear filters
    </button>
  </form>

  <section class="panel results" aria-label="Cities" aria-busy={$isPending}>
    <div class="toolbar">
      <p class="summary" role="status">
        <strong>{formatNumber($totalItems)}</strong> of {formatNumber(data.rows.length)} cities
      </p>
      {#if $totalItems > 0}
        <nav class="pager" aria-label="Pages">
          <p aria-live="polite">Page {formatNumber($currentPage)} of {formatNumber($totalPages)}</p>
          {#each pageButtons($currentPage, $totalPages) as { label, symbol, page, disabled } (label)}
            <button class="button" aria-label={label} aria-disabled={disabled} onclick={() => goToPage(page)}>
              {symbol}
            </button>
          {/each}
        </nav>
      {/if}
    </div>
    {#if $totalItems > 0}
      <table class="cities">
        <thead>
          <tr>
            {#each COLUMNS as column (column.id)}
              <th class={column.id} scope="col" aria-sort={ariaSort(column, sort)}>
                {#if column.sort}
                  <button onclick={() => (sort = nextSort(sort, column))}>{column.title}</button>
                {:else}
                  {column.title}
                {/if}
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each $paginatedResults as city (city.id)}
            <tr>
              {#each COLUMNS as { id, text } (id)}
                <td class={id}>{text(city)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {:else}
      <div class="notice">
        <h2>No city matches</h2>
        <p>Loosen a filter or check the spelling. Accents count: “São” is not “Sao”.</p>
      </div>
    {/if}
  </section>

  <section class="panel expression" aria-label="Expression">
    <h2>Expression</h2>
    <pre>{#each toTokens(expression) as { kind, text }, at (at)}<span class={kind}>{text}</span>{/each}</pre>
    {#if $error}
      <p class="problem" role="alert">{$error.message}</p>
    {/if}
    <p>Plain data, passed to <code>usePaginatedFilter</code>. Blank controls are left out.</p>
  </section>
</div>
