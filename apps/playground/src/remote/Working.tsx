import type { ReactNode } from 'react';
import type { Progress } from './messages.ts';

/** A panel with a bar, and the step that the worker is at. */
export function Working({ title, progress }: { title: string; progress: Progress }): ReactNode {
  return (
    <div className="panel notice working">
      <h2>{title}</h2>
      <progress aria-label={title} value={progress.done} />
      <p role="status">{progress.step}</p>
    </div>
  );
}
