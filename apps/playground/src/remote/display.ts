import { format } from '../cities/format.ts';
import type { Field } from './fields.ts';

/** A cell, a facet's value or a range's end as a person reads it. A range gives its dates as numbers. */
export function display(value: unknown, { type, isCount }: Field, isRangeEnd = false): string {
  if (value === null || value === undefined) return '–';
  if (type === 'date') {
    const text = typeof value === 'number' && isRangeEnd ? new Date(value).toISOString() : String(value);
    return text.replace(/^(\d{4}-\d\d-\d\d)T00:00:00(\.000)?Z?$/, '$1');
  }
  if (typeof value === 'number' && isCount) return format(value);
  return Array.isArray(value) ? value.join(', ') : String(value);
}
