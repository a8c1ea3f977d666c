import type { Field } from './fields.ts';

const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });

/** A cell, a facet's value or a range's end as a person reads it. A range gives its dates as numbers. */
export function display(value: unknown, { type }: Field, isRangeEnd = false): string {
  if (value === null || value === undefined) return '–';
  if (type === 'date') {
    const text = typeof value === 'number' && isRangeEnd ? new Date(value).toISOString() : String(value);
    return text.replace(/^(\d{4}-\d\d-\d\d)T00:00:00(\.000)?Z?$/, '$1');
  }
  // Four digits get no separator, since they are often a year.
  if (typeof value === 'number' && Math.abs(value) >= 10_000) return numbers.format(value);
  return Array.isArray(value) ? value.join(', ') : String(value);
}
