import type { FacetEntry, FacetValue, RangeBounds, RangeFigures } from '@cribble/core/listing';
import type { ReactNode } from 'react';
import { format } from '../cities/format.ts';
import { display } from './display.ts';
import type { Field } from './fields.ts';

interface FacetProps {
  field: Field;
  entries: FacetEntry[];
  /** From the state, so that a box is ticked before the worker answers. */
  ticked: readonly FacetValue[];
  onToggle: (value: FacetValue) => void;
}

/** A field's values as checkboxes with counts. */
export function Facet({ field, entries, ticked, onToggle }: FacetProps): ReactNode {
  const label = (value: FacetValue) => (value === null ? '(empty)' : display(value, field));
  return (
    <details className="facet" open>
      <summary>
        {field.title} <small>{ticked.map(label).join(', ')}</small>
      </summary>
      <div role="group" aria-label={field.title}>
        {entries.map(({ value, count, disabled }) => (
          <label key={JSON.stringify(value)}>
            <input
              type="checkbox"
              checked={ticked.includes(value)}
              disabled={disabled && !ticked.includes(value)}
              onChange={() => onToggle(value)}
            />
            <span>{label(value)}</span> <small>{format(count)}</small>
          </label>
        ))}
      </div>
    </details>
  );
}

interface RangeProps {
  field: Field;
  figures: RangeFigures | undefined;
  bounds: RangeBounds | undefined;
  onChange: (bounds: RangeBounds) => void;
}

const ENDS = [
  { end: 'from', label: 'From', time: 'T00:00:00.000Z' },
  { end: 'to', label: 'To', time: 'T23:59:59.999Z' },
] as const;

/** The two ends of a range of numbers, or of whole days. */
export function Range({ field, figures, bounds, onChange }: RangeProps): ReactNode {
  const isDate = field.type === 'date';
  return (
    <fieldset className="range">
      <legend>{field.title}</legend>
      {ENDS.map(({ end, label, time }) => (
        <label key={end}>
          {label}
          <input
            {...(isDate ? { type: 'date', max: '9999-12-31' } : { type: 'number', step: 'any', placeholder: 'Any' })}
            value={isDate ? String(bounds?.[end] ?? '').replace(time, '') : (bounds?.[end] ?? '')}
            onChange={({ currentTarget: { value } }) =>
              onChange({ ...bounds, [end]: value === '' ? undefined : isDate ? value + time : Number(value) })
            }
          />
        </label>
      ))}
      <p>
        {figures?.count ? `${display(figures.min, field, true)} to ${display(figures.max, field, true)}` : 'No values'}
      </p>
    </fieldset>
  );
}
