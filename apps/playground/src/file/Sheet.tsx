import { useState, type ReactNode } from 'react';
import { format } from '../cities/format.ts';
import type { CallOptions } from '../remote/connect.ts';
import { RemoteListing } from '../remote/RemoteListing.tsx';
import { Working } from '../remote/Working.tsx';
import { call, type Summary } from './client.ts';
import { ColumnEditor } from './ColumnEditor.tsx';
import { Failure } from './Failure.tsx';
import { toFields } from './fields.ts';
import { Questions } from './Questions.tsx';
import type { Column, Misfit } from './read/index.ts';
import { Save } from './Save.tsx';
import { useJob } from './use-job.ts';

const list = (columns: readonly Column[], options: CallOptions) => call('list', columns, options);

const counted = (count: number, noun: string) => `${format(count)} ${noun}${count === 1 ? '' : 's'}`;

function describe({ column, count, example, line }: Misfit): string {
  return `${counted(count, 'cell')} of “${column}” did not fit its type and stayed text: see “${example}” on line ${line}.`;
}

interface SheetProps {
  fileName: string;
  summary: Summary;
  /** Shown below the notes. */
  children: ReactNode;
}

/** A file that has been read: its questions, what was detected, its columns and its rows. */
export function Sheet({ fileName, summary, children }: SheetProps): ReactNode {
  const [chosen, setChosen] = useState<readonly Column[]>(summary.columns);
  const { output, progress, failure } = useJob(list, chosen);
  const columns = output?.columns ?? chosen;
  const fields = toFields(columns);
  const change = (changed: Column) => setChosen(columns.map((old) => (old.name === changed.name ? changed : old)));

  return (
    <>
      <Questions columns={columns} onChange={change} />
      <section className="panel detected" aria-label="What was detected">
        <h2>
          {counted(summary.size, 'row')}, {counted(columns.length, 'column')}
        </h2>
        <p className="notes">{summary.notes.join(' ')}</p>
        {children}
        <div className="misfits problem" aria-live="polite">
          {output?.misfits.map((misfit) => (
            <p key={misfit.column}>{describe(misfit)}</p>
          ))}
        </div>
        <details>
          <summary>Change the columns’ types and roles</summary>
          <ul className="columns">
            {columns.map((column) => (
              <ColumnEditor key={column.name} column={column} onChange={change} />
            ))}
          </ul>
        </details>
      </section>
      {progress && <Working title="Preparing the list" progress={progress} />}
      {failure && <Failure title="The rows could not be listed" message={failure} />}
      {output && (
        <RemoteListing
          fields={fields}
          first={output.first}
          ask={(state, signal) => call('query', state, { signal })}
          placeholder={`Search ${fields.flatMap(({ title, search }) => (search ? title : [])).join(', ')}`}
          footer={(state, total) => <Save fileName={fileName} state={state} total={total} />}
        />
      )}
    </>
  );
}
