import type { ReactElement } from 'react';
import type { CityRow } from '../cities/load.ts';
import { ariaSort, COLUMNS, nextSort, type Sort } from '../cities/table.ts';

interface Props {
  rows: readonly CityRow[];
  sort: Sort;
  onSort: (sort: Sort) => void;
}

export function CityTable({ rows, sort, onSort }: Props): ReactElement {
  return (
    <table className="cities">
      <thead>
        <tr>
          {COLUMNS.map((column) => {
            const { id, title, sort: firstSort } = column;
            return (
              <th key={id} className={id} scope="col" aria-sort={ariaSort(column, sort)}>
                {firstSort ? (
                  <button type="button" onClick={() => onSort(nextSort(sort, firstSort))}>
                    {title}
                  </button>
                ) : (
                  title
                )}
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {rows.map((city) => (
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
  );
}
