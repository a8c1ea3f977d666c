import { decode } from './decode.ts';
import { FileError } from './file-error.ts';
import { distinctNames } from './names.ts';
import { readCsv } from './read-csv.ts';
import { jsonKind, readJson } from './read-json.ts';
import type { ReadOptions, Table } from './types.ts';
import { quoted } from './words.ts';

const MEGABYTE = 1024 * 1024;
const MAX_MEGABYTES = 200;

/** The share of the work that is over once the bytes are text. */
const DECODED = 0.1;

/** Reads a CSV, TSV, JSON or NDJSON file, or throws a `FileError` that says why it cannot. */
export async function readTable(file: Blob & { name: string }, options: ReadOptions = {}): Promise<Table> {
  const { onProgress } = options;
  const name = quoted(file.name);
  if (file.size > MAX_MEGABYTES * MEGABYTE) {
    const size = Math.ceil(file.size / MEGABYTE).toLocaleString('en');
    throw new FileError(`${name} is ${size} MB, and the limit is ${MAX_MEGABYTES} MB. Choose a smaller file.`);
  }

  onProgress?.(0);
  const { text, notes, ...encoding } = decode(await bytesOf(file), file.name, options.encoding);
  if (!/[^\s,;]/.test(text)) throw new FileError(`${name} is empty.`);
  if (/^\s*<(?:\?xml|!doctype|html|table)\b/i.test(text)) {
    throw new FileError(`${name} is HTML or XML. Choose a CSV, TSV, JSON or NDJSON file.`);
  }

  const kind = jsonKind(text, file.name) ?? 'csv';
  const onParsed = (done: number): void => onProgress?.(DECODED + (1 - DECODED) * Math.min(done, 1));
  const grid = kind === 'csv' ? readCsv(text, notes, onParsed) : readJson(text, kind, notes, onParsed);
  if (grid.rows.length === 0 || grid.names.length === 0) throw new FileError(`${name} has no rows of data.`);

  const names = distinctNames(grid.names, notes);
  onProgress?.(1);
  return { kind, ...grid, names, notes, ...encoding };
}

async function bytesOf(file: Blob & { name: string }): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new FileError(`${quoted(file.name)} cannot be opened. It may be a folder, or have moved.`, { cause });
  }
}
