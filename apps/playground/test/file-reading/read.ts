import { proposeColumns, readTable, toRows } from '../../src/file/read/index.ts';

/** Takes a file's content through reading, the proposed columns and rows. */
export async function read(content: string | Buffer, name = 'data.csv', encoding?: string) {
  const table = await readTable(new File([typeof content === 'string' ? content : new Uint8Array(content)], name), {
    encoding,
  });
  const columns = proposeColumns(table);
  return { table, columns, ...toRows(table, columns) };
}

/** Reads cells as the column `v`, beside another. */
export async function readColumn(...cells: string[]) {
  const result = await read(['key\tv', ...cells.map((cell, index) => `k${index}\t${cell}`)].join('\n'));
  return { ...result, column: result.columns[1]!, values: result.rows.map((row) => row.v) };
}
