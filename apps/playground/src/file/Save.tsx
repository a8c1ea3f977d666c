import { useState, type ReactNode } from 'react';
import { format } from '../cities/format.ts';
import type { State } from '../remote/fields.ts';
import { element } from '../shell/element.ts';
import { call } from './client.ts';

function download(blob: Blob, name: string) {
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  // Some browsers read the address only once the person has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Buttons that save every match, in the order shown. */
export function Save({ fileName, state, total }: { fileName: string; state: State; total: number }): ReactNode {
  const [status, setStatus] = useState<string>();

  async function save(as: 'csv' | 'json') {
    setStatus('Saving…');
    try {
      download(await call('save', { state, as }), `${fileName.replace(/\.\w+$/, '')}-matches.${as}`);
      setStatus(undefined);
    } catch (error) {
      setStatus(`The matches were not saved: ${(error as Error).message}`);
    }
  }

  if (total === 0) return null;
  return (
    <div className="actions save">
      <p aria-live="polite">{status ?? (total === 1 ? 'The one match' : `All ${format(total)} matches`)}</p>
      <button onClick={() => save('csv')}>Save as CSV</button>
      <button onClick={() => save('json')}>Save as JSON</button>
    </div>
  );
}
