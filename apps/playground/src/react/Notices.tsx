import type { ReactElement } from 'react';

export function Loading(): ReactElement {
  return (
    <div className="notice loading">
      <h2>Loading the cities…</h2>
      <p>They download once. After that, nothing leaves your browser.</p>
    </div>
  );
}

export function NoMatches(): ReactElement {
  return (
    <div className="notice">
      <h2>No city matches</h2>
      <p>Loosen a filter or check the spelling. Accents count: “São” is not “Sao”.</p>
    </div>
  );
}

export function Failure({ message, onRetry }: { message: string; onRetry: () => void }): ReactElement {
  return (
    <div className="notice" role="alert">
      <h2 className="problem">The cities did not load</h2>
      <p>{message}</p>
      <button type="button" className="button" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}
