export { FileError } from './file-error.ts';
export { proposeColumns } from './propose-columns.ts';
export { readTable } from './read-table.ts';
export { toRows } from './to-rows.ts';
export type * from './types.ts';
