import { usePaginatedFilter } from '@cribble/react';
import { useState, type ChangeEvent, type ReactElement } from 'react';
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

export function Cities({ data }: { data: CityData }): ReactElement {
  const [form, setForm] = useState(BLANK_FORM);
  const [sort, setSort] = useState(DEFAULT_SORT);
  const expression = toExpression(form);
  const list = usePaginatedFilter(data.rows, expression, { ...LIST_OPTIONS, orderBy: sort });

  const bind = (field: keyof CityForm) => ({
    value: form[field] ?? '',
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      setForm({ ...form, [field]: event.currentTarget.value }),
  });

  return (
    <div className="listing">
      <form className="panel controls" role="search" autoComplete="off" onSubmit={(event) => event.preventDefault()}>
        <div className="control search">
          <label htmlFor="search">City name</label>
          <input id="search" type="search" placeholder="Try “san” or “ville”" spellCheck={false} {...bind('search')} />
        </div>
        <div className="control">
          <label htmlFor="country">Country</label>
          <select id="country" {...bind('country')}>
            <option value="">All countries</option>
            {data.countries.map(({ code, name }) => (
              <option key={code} value={code}>
                {name}
              </option>
            ))}
          </select>
        </div>
        <div className="control">
          <label htmlFor="kind">Kind</label>
          <select id="kind" {...bind('kind')}>
            <option value="">All kinds</option>
            {KINDS.map(({ code, name }) => (
              <option key={code} value={code}>
                {name}
              </option>
            ))}
          </select>
        </div>
        <div className="control">
          <label htmlFor="minPopulation">Minimum population</label>
          <input
            id="minPopulation"
            type="number"
            inputMode="numeric"
            min="0"
            placeholder="Any"
            {...bind('minPopulation')}
          />
        </div>
        <button type="button" className="button" aria-disabled={isBlank(form)} onClick={() => setForm(BLANK_FORM)}>
          Clear filters
        </button>
      </form>

      <section className="panel results" aria-label="Cities" aria-busy={list.isPending}>
        <div className="toolbar">
          <p className="summary" role="status">
            <strong>{formatNumber(list.totalItems)}</strong> of {formatNumber(data.rows.length)} cities
          </p>
          {list.totalItems > 0 && (
            <nav className="pager" aria-label="Pages">
              <p aria-live="polite">
                Page {formatNumber(list.currentPage)} of {formatNumber(list.totalPages)}
              </p>
              {pageButtons(list.currentPage, list.totalPages).map(({ label, symbol, page, disabled }) => (
                <button
                  key={label}
                  className="button"
                  aria-label={label}
                  aria-disabled={disabled}
                  onClick={() => list.goToPage(page)}
                >
                  {symbol}
                </button>
              ))}
            </nav>
          )}
        </div>
        {list.totalItems > 0 ? (
          <table className="cities">
            <thead>
              <tr>
                {COLUMNS.map((column) => (
                  <th key={column.id} className={column.id} scope="col" aria-sort={ariaSort(column, sort)}>
                    {column.sort ? (
                      <button onClick={() => setSort(nextSort(sort, column))}>{column.title}</button>
                    ) : (
                      column.title
                    )}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {list.paginatedResults.map((city) => (
                <tr key={city.id}>
                  {COLUMNS.map(({ id, text }) => (
                    <td key={id} className={id}>
                      {text(city)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ) : (
          <div className="notice">
            <h2>No city matches</h2>
            <p>Loosen a filter or check the spelling. Accents count: “São” is not “Sao”.</p>
          </div>
        )}
      </section>

      <section className="panel expression" aria-label="Expression">
        <h2>Expression</h2>
        <pre>
          {toTokens(expression).map(({ kind, text }, position) => (
            <span key={position} className={kind}>
              {text}
            </span>
          ))}
        </pre>
        {list.error && (
          <p className="problem" role="alert">
            {list.error.message}
          </p>
        )}
        <p>
          Plain data, passed to <code>usePaginatedFilter</code>. Blank controls are left out.
        </p>
      </section>
    </div>
  );
}
