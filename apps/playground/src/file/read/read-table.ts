import type { ReadOptions, Table } from './types.ts';

export declare function readTable(file: Blob & { name: string }, options?: ReadOptions): Promise<Table>;
