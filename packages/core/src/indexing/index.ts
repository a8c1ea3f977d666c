export { createIndex, type RowIndex } from './create-index.ts';
