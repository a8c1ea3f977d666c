import type { ReactElement } from 'react';
import { format } from '../cities/format.ts';
import type { Report } from './messages.ts';
import { Tree } from './Tree.tsx';

/** A share that is neither none nor all never reads as 0% or 100%. */
function percent(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  if (share < 1 && share > 0.999) return '>99.9%';
  return `${Number((share * 100).toFixed(1))}%`;
}

/** The `filterDebug` tree, with a bar for the share of all rows that each condition keeps. */
export function Conditions({ report }: { report: Report }): ReactElement {
  return (
    <section className="panel wb-conditions">
      <header>
        <h2>What each condition keeps</h2>
        <code>filterDebug</code>
      </header>
      {report.warnings.map((warning) => (
        <p key={warning} className="wb-warning">
          {warning}
        </p>
      ))}
      <Tree nodes={[report.tree]}>
        {({ matched, total }) => (
          <>
            <span className="wb-share">
              <b>{format(matched)}</b> {percent(matched / total)}
            </span>
            <span className="wb-bar">{matched > 0 && <span style={{ width: `${(100 * matched) / total}%` }} />}</span>
          </>
        )}
      </Tree>
    </section>
  );
}
