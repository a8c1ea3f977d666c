import type { Column, Converted, OnProgress, Table } from './types.ts';

export declare function toRows(table: Table, columns: readonly Column[], onProgress?: OnProgress): Converted;
