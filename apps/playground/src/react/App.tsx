import { usePaginatedFilter } from '@cribble/react';
import { useState, type ReactElement } from 'react';
import { BLANK_FORM, toExpression } from '../cities/form.ts';
import { formatNumber, LOCALE } from '../cities/format.ts';
import { DEFAULT_SORT, DELAY, PAGE_SIZE } from '../cities/table.ts';
import { CityTable } from './CityTable.tsx';
import { Controls } from './Controls.tsx';
import { ExpressionView } from './ExpressionView.tsx';
import { Failure, Loading, NoMatches } from './Notices.tsx';
import { Pager } from './Pager.tsx';
import { useCities } from './useCities.ts';

export function App(): ReactElement {
  const { data, error, retry } = useCities();
  const [form, setForm] = useState(BLANK_FORM);
  const [sort, setSort] = useState(DEFAULT_SORT);

  const expression = toExpression(form);
  const list = usePaginatedFilter(data?.rows, expression, {
    orderBy: sort,
    locale: LOCALE,
    pageSize: PAGE_SIZE,
    delay: DELAY,
  });

  return (
    <div className="listing">
      <Controls form={form} countries={data?.countries ?? []} onChange={setForm} />
      <section className="panel results" aria-label="Cities" aria-busy={list.isPending}>
        <div className="toolbar">
          <p className="summary" role="status">
            {data && (
              <>
                <strong>{formatNumber(list.totalItems)}</strong> of {formatNumber(data.rows.length)} cities
              </>
            )}
          </p>
          {list.totalItems > 0 && <Pager page={list.currentPage} totalPages={list.totalPages} onPage={list.goToPage} />}
        </div>
        {error ? (
          <Failure message={error} onRetry={retry} />
        ) : !data ? (
          <Loading />
        ) : list.totalItems === 0 ? (
          <NoMatches />
        ) : (
          <CityTable rows={list.paginatedResults} sort={sort} onSort={setSort} />
        )}
      </section>
      <ExpressionView expression={expression} error={list.error?.message} />
    </div>
  );
}
