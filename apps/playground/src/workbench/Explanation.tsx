import type { ReactElement } from 'react';
import { DATASETS } from './datasets.ts';
import type { Report } from './messages.ts';
import { showField, showValue } from './show-value.ts';
import { Tree } from './Tree.tsx';

/** The `explain` tree of the chosen row: each condition's verdict, and the value that it saw. */
export function Explanation({ report }: { report: Report }): ReactElement {
  const { row, tree } = report.explained;
  return (
    <section className="panel wb-why">
      <header>
        <h2 aria-live="polite">
          Why {showField(row, DATASETS[report.question.dataset].shown[0])} {tree.matched ? 'matches' : 'does not match'}
        </h2>
        <code>explain</code>
      </header>
      <Tree nodes={[tree]}>
        {({ type, matched, value }) => (
          <>
            <span className={matched ? 'wb-holds' : 'wb-fails'}>{matched ? '✓ holds' : '✕ fails'}</span>
            {type === 'condition' && <small>saw {showValue(value)}</small>}
          </>
        )}
      </Tree>
      <details>
        <summary>The whole row</summary>
        <pre>{JSON.stringify(row, null, 2)}</pre>
      </details>
    </section>
  );
}
