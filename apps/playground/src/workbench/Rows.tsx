import type { ReactElement } from 'react';
import { format } from '../cities/format.ts';
import { DATASETS } from './datasets.ts';
import { PAGE_SIZE, type Report, type View } from './messages.ts';
import { showField } from './show-value.ts';

interface Props {
  report: Report;
  view: View;
  onChange: (change: Partial<View>) => void;
}

const SIDES = [
  ['matches', 'Matches'],
  ['others', 'Left out'],
] as const;

/** A page of the matches or of the other rows, from which one is chosen to be explained. */
export function Rows({ report, view, onChange }: Props): ReactElement {
  const { question, listed, listedTotal, explained } = report;
  const { shown, rankedBy } = DATASETS[question.dataset];
  const [title, ...fields] = shown;
  const pageCount = Math.max(1, Math.ceil(listedTotal / PAGE_SIZE));
  const noRows = question.side === 'matches' ? 'No row matches.' : 'No row is left out.';

  const turn = (label: string, sign: string, page: number) => {
    const exists = page >= 0 && page < pageCount;
    return (
      <button type="button" aria-label={label} aria-disabled={!exists} onClick={() => exists && onChange({ page })}>
        {sign}
      </button>
    );
  };

  return (
    <section className="panel wb-rows">
      <header>
        <h2>Rows</h2>
        <span>Choose one to see why</span>
      </header>
      <div className="wb-toolbar">
        <div className="wb-segments" role="group" aria-label="Rows to list">
          {SIDES.map(([side, name]) => (
            <button
              key={side}
              type="button"
              aria-pressed={side === view.side}
              onClick={() => onChange({ side, page: 0, chosen: undefined })}
            >
              {name}
            </button>
          ))}
        </div>
        <input
          type="search"
          aria-label={`Find by ${title}`}
          placeholder="Find…"
          maxLength={100}
          value={view.find}
          onChange={(event) => onChange({ find: event.target.value, page: 0, chosen: undefined })}
        />
      </div>
      {listed.length === 0 ? (
        <p className="wb-empty">{question.find.trim() ? `None of these rows has “${question.find}”.` : noRows}</p>
      ) : (
        <table>
          <thead>
            <tr>
              {shown.map((field) => (
                <th key={field}>{field}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {listed.map(({ position, row }) => (
              <tr key={position} onClick={() => onChange({ chosen: position })}>
                <td>
                  <button type="button" aria-pressed={position === explained.position}>
                    {showField(row, title)}
                  </button>
                </td>
                {fields.map((field) => (
                  <td key={field}>{showField(row, field)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="pager">
        <p>
          Page {format(question.page + 1)} of {format(pageCount)}, by {rankedBy}
        </p>
        {turn('Previous page', '‹', view.page - 1)}
        {turn('Next page', '›', view.page + 1)}
      </div>
    </section>
  );
}
