import type { ReactElement } from 'react';
import { format } from '../cities/format.ts';
import { Conditions } from './Conditions.tsx';
import { Explanation } from './Explanation.tsx';
import type { Report, View } from './messages.ts';
import { Plot } from './Plot.tsx';
import { Rows } from './Rows.tsx';
import { Sql } from './Sql.tsx';

interface Props {
  report: Report;
  /** The text has an error, so the report is of an earlier one. */
  isOutdated: boolean;
  view: View;
  onView: (change: Partial<View>) => void;
}

/** All that is known about one expression. */
export function Results({ report, isOutdated, view, onView }: Props): ReactElement {
  const { tree, milliseconds, question } = report;
  return (
    <>
      <section className="panel wb-summary" aria-label="Result">
        <header>
          <p role="status">
            <strong>{format(tree.matched)}</strong> of {format(tree.total)} {question.dataset}
          </p>
          {isOutdated && <span className="wb-outdated">Last good result</span>}
          <span className="wb-time">{milliseconds < 0.1 ? '<0.1' : milliseconds.toFixed(1)} ms</span>
        </header>
        <Plot report={report} />
        <p className="wb-running">Running…</p>
      </section>
      <Conditions report={report} />
      <Rows report={report} view={view} onChange={onView} />
      <Explanation report={report} />
      <Sql report={report} />
    </>
  );
}
