/** @jsxImportSource @solidjs/web */
import { usePaginatedFilter } from '@cribble/solid';
import type { JSX } from '@solidjs/web';
import { createSignal, For, Show } from 'solid-js';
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
  type CityForm,
} from '../cities/index.ts';

export function Cities(props: { data: CityData }): JSX.Element {
  const [form, setForm] = createSignal(BLANK_FORM);
  const [sort, setSort] = createSignal(DEFAULT_SORT);
  const expression = () => toExpression(form());
  const list = usePaginatedFilter(
    () => props.data.rows,
    expression,
    () => ({ ...LIST_OPTIONS, orderBy: sort() }),
  );

  const edit = (field: keyof CityForm) => (event: { currentTarget: { value: string } }) =>
    setForm({ ...form(), [field]: event.currentTarget.value });

  return (
    <div class="listing">
      <form class="panel controls" role="search" autocomplete="off" onSubmit={(event) => event.preventDefault()}>
        <div class="control search">
          <label for="search">City name</label>
          <input
            id="search"
            type="search"
            placeholder="Try “san” or “ville”"
            spellcheck="false"
            value={form().search}
            onInput={edit('search')}
          />
        </div>
        <div class="control">
          <label for="country">Country</label>
          <select id="country" value={form().country} onInput={edit('country')}>
            <option value="">All countries</option>
            <For each={props.data.countries}>{({ code, name }) => <option value={code}>{name}</option>}</For>
          </select>
        </div>
        <div class="control">
          <label for="kind">Kind</label>
          <select id="kind" value={form().kind} onInput={edit('kind')}>
            <option value="">All kinds</option>
            <For each={KINDS}>{({ code, name }) => <option value={code}>{name}</option>}</For>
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
            value={form().minPopulation ?? ''}
            onInput={edit('minPopulation')}
          />
        </div>
        <button
          type="button"
          class="button"
          aria-disabled={isBlank(form()) ? 'true' : 'false'}
          onClick={() => setForm(BLANK_FORM)}
        >
          Clear filters
        </button>
      </form>

      <section class="panel results" aria-label="Cities" aria-busy={list.isPending() ? 'true' : 'false'}>
        <div class="toolbar">
          <p class="summary" role="status">
            <strong>{formatNumber(list.totalItems())}</strong> of {formatNumber(props.data.rows.length)} cities
          </p>
          <Show when={list.totalItems() > 0}>
            <nav class="pager" aria-label="Pages">
              <p aria-live="polite">
                Page {formatNumber(list.currentPage())} of {formatNumber(list.totalPages())}
              </p>
              <For each={pageButtons(list.currentPage(), list.totalPages())} keyed={false}>
                {(button) => (
                  <button
                    class="button"
                    aria-label={button().label}
                    aria-disabled={button().disabled ? 'true' : 'false'}
                    onClick={() => list.goToPage(button().page)}
                  >
                    {button().symbol}
                  </button>
                )}
              </For>
            </nav>
          </Show>
        </div>
        <Show
          when={list.totalItems() > 0}
          fallback={
            <div class="notice">
              <h2>No city matches</h2>
              <p>Loosen a filter or check the spelling. Accents count: “São” is not “Sao”.</p>
            </div>
          }
        >
          <table class="cities">
            <thead>
              <tr>
                <For each={COLUMNS}>
                  {(column) => (
                    <th class={column.id} scope="col" aria-sort={ariaSort(column, sort())}>
                      <Show when={column.sort} fallback={column.title}>
                        <button onClick={() => setSort(nextSort(sort(), column))}>{column.title}</button>
                      </Show>
                    </th>
                  )}
                </For>
              </tr>
            </thead>
            <tbody>
              <For each={list.paginatedResults()}>
                {(city) => (
                  <tr>
                    <For each={COLUMNS}>{({ id, text }) => <td class={id}>{text(city)}</td>}</For>
                  </tr>
                )}
              </For>
            </tbody>
          </table>
        </Show>
      </section>

      <section class="panel expression" aria-label="Expression">
        <h2>Expression</h2>
        <pre>
          <For each={toTokens(expression())}>{({ kind, text }) => <span class={kind}>{text}</span>}</For>
        </pre>
        <Show when={list.error()}>
          {(error) => (
            <p class="problem" role="alert">
              {error().message}
            </p>
          )}
        </Show>
        <p>
          Plain data, passed to <code>usePaginatedFilter</code>. Blank controls are left out.
        </p>
      </section>
    </div>
  );
}
