import type { Column, Table } from './types.ts';

export declare function proposeColumns(table: Table): Column[];
