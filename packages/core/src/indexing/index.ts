export { createIndex } from './create-index.ts';
export type { IndexEdit, IndexOptions, KeyOption, RowIndex, RowKey } from './types.ts';
