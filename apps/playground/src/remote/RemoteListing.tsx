import { useListing } from '@cribble/react';
import { useState, type ReactNode } from 'react';
import { format } from '../cities/format.ts';
import { pager } from '../cities/pager.ts';
import type { Answer } from './answer.ts';
import { configFor, pathOf, type Field, type Row, type State } from './fields.ts';
import { Facet, Range } from './Filters.tsx';
import { Table } from './Table.tsx';

interface RemoteListingProps {
  fields: readonly Field[];
  ask: (state: State, signal: AbortSignal) => Promise<Answer>;
  /** The answer to the empty state, so that the list never shows without rows. */
  first: Answer;
  placeholder: string;
  /** Shown below the rows. */
  footer?: (state: State, total: number) => ReactNode;
}

/** A list page over any flat table whose rows are in a worker. */
export function RemoteListing({ fields, ask, first, placeholder, footer }: RemoteListingProps): ReactNode {
  const [took, setTook] = useState(first.milliseconds);
  const list = useListing<unknown, string, string>(
    async (state, { signal }) => {
      const { result, milliseconds } = await ask(state, signal);
      setTook(milliseconds);
      return result;
    },
    // No delay: the worker takes the newest state whenever it is free.
    { ...configFor(fields), initialResult: first.result, delay: 0 },
  );
  const { items, total, page, facets, ranges, state, error } = list;
  const isSearchable = fields.some((field) => field.search);

  return (
    <div className="listing remote">
      <div className="search" role="search">
        <input
          type="search"
          aria-label="Search"
          placeholder={isSearchable ? placeholder : 'No column is set to be searched'}
          disabled={!isSearchable}
          value={state.search ?? ''}
          onChange={(event) => list.setSearch(event.currentTarget.value)}
        />
        <button onClick={() => list.reset()}>Reset</button>
      </div>

      <section className="filters" aria-label="Filters">
        {fields
          .filter((field) => field.facet)
          .map((field) => (
            <Facet
              key={field.key}
              field={field}
              entries={facets[pathOf(field)] ?? []}
              ticked={new Map(Object.entries(state.selected ?? {})).get(pathOf(field)) ?? []}
              onToggle={(value) => list.toggle(pathOf(field), value)}
            />
          ))}
        {fields
          .filter((field) => field.range)
          .map((field) => (
            <Range
              key={field.key}
              field={field}
              figures={ranges[pathOf(field)]?.result}
              bounds={state.ranges?.[pathOf(field)]}
              onChange={(bounds) => list.setRange(pathOf(field), bounds)}
            />
          ))}
      </section>

      <section className="results" aria-label="Rows" aria-busy={list.isPending}>
        <header>
          <p role="status">
            <strong>{format(total)}</strong> {total === 1 ? 'row' : 'rows'}
          </p>
          <p className="took">answered in {took.toFixed(took < 10 ? 1 : 0)} ms</p>
          <nav className="pager" aria-label="Pages">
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
        <Table fields={fields} rows={items as Row[]} state={state} onSort={list.setOrderBy} />
        {total === 0 && <p className="notice">No row matches. Loosen a filter, or reset them all.</p>}
        {footer?.(state, total)}
      </section>
    </div>
  );
}
