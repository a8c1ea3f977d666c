import type { ReactElement } from 'react';
import { toTokens } from '../cities/tokens.ts';

export function ExpressionView({ expression, error }: { expression: unknown; error?: string }): ReactElement {
  return (
    <section className="panel expression" aria-labelledby="expression-title">
      <h2 id="expression-title">Expression</h2>
      <pre>
        {toTokens(expression).map(({ kind, text }, position) => (
          <span key={position} className={kind}>
            {text}
          </span>
        ))}
      </pre>
      {error && (
        <p className="problem" role="alert">
          {error}
        </p>
      )}
      <p>
        Plain data, passed to <code>usePaginatedFilter</code>. Blank controls are left out by <code>omitEmpty</code>,
        and <code>{'{}'}</code> matches every row.
      </p>
    </section>
  );
}
