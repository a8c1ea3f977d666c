import { createListing } from '@cribble/core/listing';
import { answer, type AnyListing } from '../remote/answer.ts';
import { expose } from '../remote/expose.ts';
import { configFor, type State } from '../remote/fields.ts';
import type { Report } from '../remote/messages.ts';
import { toFields } from './fields.ts';
import { settleFormat } from './read/formats.ts';
import { proposeColumns, readTable, toRows, type Column, type Row, type Table } from './read/index.ts';
import { toCsv, toJson } from './write/index.ts';

const ALL = Number.MAX_SAFE_INTEGER;

let table: Table;
let listing: AnyListing;

/** A column whose type the person has changed may raise a question of its own. */
function settled(column: Column): Column {
  const { name, type, format, question } = column;
  if ((type !== 'number' && type !== 'date') || format || question) return column;
  const at = table.names.indexOf(name);
  const cells = table.rows.map((row) => row[at]);
  return { ...column, ...settleFormat(name, type, cells) };
}

const methods = {
  async read({ file, encoding }: { file: File; encoding?: string | undefined }, report: Report) {
    table = await readTable(file, { encoding, onProgress: (done) => report({ step: 'Reading the rows…', done }) });
    report({ step: 'Looking at the columns…' });
    const { notes, encodingGuessed } = table;
    return {
      notes,
      encodingGuessed,
      encoding: table.encoding,
      size: table.rows.length,
      columns: proposeColumns(table),
    };
  },

  list(chosen: readonly Column[], report: Report) {
    const columns = chosen.map(settled);
    const { rows, misfits } = toRows(table, columns, (done) => report({ step: 'Converting the cells…', done }));
    report({ step: 'Counting the facets…' });
    listing = createListing<unknown, string, string>(rows, { ...configFor(toFields(columns)), maxPageSize: ALL });
    return { columns, misfits, first: answer(listing, {}) };
  },

  query: (state: State) => answer(listing, state),

  save({ state, as }: { state: State; as: 'csv' | 'json' }) {
    const rows = listing.query({ ...state, page: 1, pageSize: ALL }).items as Row[];
    if (as === 'json') return new Blob([toJson(rows)], { type: 'application/json' });
    const columns = table.names.map((name) => ({ name }));
    return new Blob([toCsv(rows, columns)], { type: 'text/csv' });
  },
};

export type FileMethods = typeof methods;

expose(methods);
