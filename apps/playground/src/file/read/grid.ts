import { FileError } from './file-error.ts';
import type { Table } from './types.ts';

/** What a format's reader finds. Its names are as written, so they may be empty or repeat. */
export type Grid = Pick<Table, 'names' | 'rows' | 'lines'>;

const MAX_COLUMNS = 2000;

/** Each row gets a value for each column, so a very wide file would use up the page's memory. */
export function checkWidth(columns: number, line: number): void {
  if (columns > MAX_COLUMNS) {
    throw new FileError(`Line ${line} takes the file past ${MAX_COLUMNS} columns. Choose a file with fewer.`);
  }
}
