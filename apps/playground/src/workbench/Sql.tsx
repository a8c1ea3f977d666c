import { FilterError } from '@cribble/core';
import { toSql, type SqlQuery } from '@cribble/core/sql';
import { useMemo, type ReactElement } from 'react';
import { DATASETS } from './datasets.ts';
import type { Draft } from './examples.ts';
import { readExpression } from './read-expression.ts';
import { showValue } from './show-value.ts';

function translate(draft: Draft): SqlQuery | FilterError {
  const { schema, options } = DATASETS[draft.dataset];
  const expression = readExpression(draft);
  try {
    return expression instanceof FilterError ? expression : toSql<unknown>(expression, schema, options);
  } catch (error) {
    if (error instanceof FilterError) return error;
    throw error;
  }
}

/** The expression as a PostgreSQL statement with its parameters, or the reason why there is none. */
export function Sql({ dataset, text }: Draft): ReactElement {
  const sql = useMemo(() => translate({ dataset, text }), [dataset, text]);
  return (
    <section className="panel wb-sql">
      <header>
        <h2>The same in PostgreSQL</h2>
        <code>toSql</code>
      </header>
      {sql instanceof FilterError ? (
        <p className="wb-warning">
          <b>Refused.</b> {sql.message}
        </p>
      ) : (
        <div role="group" aria-label="Statement and parameters" tabIndex={0}>
          <pre>
            {`SELECT * FROM "${DATASETS[dataset].schema.table}"\nWHERE ${sql.text}`
              .split(/(\$\d+)/)
              .map((part, index) => (index % 2 ? <b key={index}>{part}</b> : part))}
          </pre>
          <ol>
            {sql.values.map((value, index) => (
              <li key={index}>
                <b>${index + 1}</b> {showValue(value)}
              </li>
            ))}
          </ol>
        </div>
      )}
    </section>
  );
}
