import type { Field } from '../remote/fields.ts';
import type { Column } from './read/index.ts';

/** Whether the person has yet to say how this column is written. */
export function isUndecided({ question, format }: Column): boolean {
  return question !== undefined && format === undefined;
}

/** The columns as the listing takes them. */
export function toFields(columns: readonly Column[]): Field[] {
  return columns.map((column) => ({
    key: column.name,
    title: column.name,
    type: column.type,
    // People expect to find a word that they see, also where its column is a facet.
    search: column.role === 'search' || (column.role === 'facet' && ['text', 'list'].includes(column.type)),
    facet: column.role === 'facet',
    range: column.role === 'range' && !isUndecided(column),
  }));
}
