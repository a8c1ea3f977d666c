import { highlight } from '@cribble/core/search';
import type { ReactNode } from 'react';
import { display } from './display.ts';
import { pathOf, type Field, type Row, type State } from './fields.ts';

/** Not the `'-name'` form, since a column's name may itself begin with a minus. */
interface SortKey {
  field: string;
  direction: 'asc' | 'desc';
}

interface TableProps {
  fields: readonly Field[];
  rows: Row[];
  state: State;
  onSort: (orderBy: SortKey | undefined) => void;
}

function cell(value: unknown, field: Field, search: string): ReactNode {
  if (!field.search || !search || value === null) return display(value, field);
  return highlight(display(value, field), search, { fuzzy: true }).map(({ text, match }, at) =>
    match ? <mark key={at}>{text}</mark> : text,
  );
}

/** A first click sorts, a second turns the order round, and a third undoes both. */
function sorting(field: Field, { orderBy }: State): { sorted?: 'ascending' | 'descending'; next?: SortKey } {
  const path = pathOf(field);
  const key = orderBy as SortKey | undefined;
  if (key?.field !== path) return { next: { field: path, direction: 'asc' } };
  if (key.direction === 'desc') return { sorted: 'descending' };
  return { sorted: 'ascending', next: { field: path, direction: 'desc' } };
}

/** One page of rows. It scrolls sideways where the columns do not fit. */
export function Table({ fields, rows, state, onSort }: TableProps): ReactNode {
  return (
    <div className="sideways">
      <table>
        <thead>
          <tr>
            {fields.map((field) => {
              const { sorted, next } = sorting(field, state);
              return (
                <th key={field.key} data-type={field.type} aria-sort={sorted}>
                  <button onClick={() => onSort(next)}>{field.title}</button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {fields.map((field) => (
                <td key={field.key} data-type={field.type}>
                  {cell(row[field.key], field, state.search ?? '')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
