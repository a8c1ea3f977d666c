import type { ReactElement } from 'react';
import { DATASETS } from './datasets.ts';
import type { Report } from './messages.ts';
import { showValue } from './show-value.ts';

/** The expression as a PostgreSQL statement with its parameters, or the reason why there is none. */
export function Sql({ report }: { report: Report }): ReactElement {
  const { sql, question } = report;
  return (
    <section className="panel wb-sql">
      <header>
        <h2>The same in PostgreSQL</h2>
        <code>toSql</code>
      </header>
      {'refusal' in sql ? (
        <p className="wb-warning">
          <b>Refused.</b> {sql.refusal}
        </p>
      ) : (
        <div role="group" aria-label="Statement and parameters" tabIndex={0}>
          <pre>
            {`SELECT * FROM "${DATASETS[question.dataset].schema.table}"\nWHERE ${sql.text}`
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
