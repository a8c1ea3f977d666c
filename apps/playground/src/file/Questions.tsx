import type { ReactNode } from 'react';
import { isUndecided } from './fields.ts';
import type { Column } from './read/index.ts';

interface QuestionsProps {
  columns: readonly Column[];
  onChange: (column: Column) => void;
}

/** Asks about each column that reads two ways. An answered question stays, so that the answer can be changed. */
export function Questions({ columns, onChange }: QuestionsProps): ReactNode {
  return columns.map(
    (column) =>
      column.question && (
        <fieldset key={column.name} className="panel question" data-open={isUndecided(column)}>
          <legend>{column.question.text}</legend>
          {column.question.choices.map(({ label, format }) => (
            <label key={format}>
              <input
                type="radio"
                name={`format of ${column.name}`}
                checked={column.format === format}
                onChange={() => onChange({ ...column, format })}
              />
              {label}
            </label>
          ))}
        </fieldset>
      ),
  );
}
