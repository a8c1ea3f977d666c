import Papa from 'papaparse';
import { FileError } from './file-error.ts';
import type { OnProgress } from './types.ts';
import { lineAt } from './words.ts';

/** The records that hold something, with trimmed cells, and the line on which each begins. */
export interface Records {
  readonly cells: string[][];
  readonly lines: number[];
  readonly emptyRows: number;
}

const CHUNK_CHARACTERS = 1 << 20;

/** Splits CSV into records. Broken quoting is refused, since it would swallow the rows after it. */
export function parseRecords(text: string, delimiter: string, onProgress: OnProgress): Records {
  const source = unpadQuotes(text.endsWith('\n') ? text : `${text}\n`, delimiter);
  try {
    return parseChunks(source, delimiter, onProgress, false);
  } catch (error) {
    if (!(error instanceof FileError) || delimiter !== '\t') throw error;
    // Many programs write TSV with no quoting, where a cell may begin with a quote and mean just that.
    const plain = parseChunks(text, delimiter, onProgress, true);
    const isSound = (cells: string[]): boolean =>
      cells.length === plain.cells[0]?.length && !cells.some((cell) => /^"[^"]*$/.test(cell));
    if (plain.cells.every(isSound)) return plain;
    throw error;
  }
}

/** The first records, whatever their quoting, for trying out a delimiter. */
export function previewRecords(text: string, delimiter: string): string[][] {
  const sample = unpadQuotes(text.trimStart().slice(0, CHUNK_CHARACTERS / 4), delimiter);
  const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 200 });
  return data.filter((cells) => cells.some((cell) => cell.trim() !== ''));
}

function parseChunks(text: string, delimiter: string, onProgress: OnProgress, ignoreQuotes: boolean): Records {
  const cells: string[][] = [];
  const lines: number[] = [];
  let line = 1;
  let empty = 0;
  let emptyRows = 0;

  const chunk = ({ data, errors, meta }: Papa.ParseResult<string[]>): void => {
    // An error past the last row is about a record that the chunk cut short. The next chunk has all of it.
    const error = errors.find(({ type }) => type === 'Quotes');
    data.forEach((record, index) => {
      if (error?.row === index) throw quotingError(error, line);
      const cleaned = record.map(clean);
      if (cleaned.some((cell) => cell !== '')) {
        cells.push(cleaned);
        lines.push(line);
        emptyRows = empty;
      } else empty++;
      for (const cell of record) line += lineAt(cell, cell.length) - 1;
      line++;
    });
    onProgress(meta.cursor / text.length);
  };

  // Papa Parse takes text in chunks just as it does a file, though its types offer that for files alone.
  const config = { delimiter, newline: '\n' as const, chunkSize: CHUNK_CHARACTERS, chunk };
  Papa.parse<string[]>(text, ignoreQuotes ? { ...config, fastMode: true } : config);
  return { cells, lines, emptyRows };
}

/** `="007"` is how exports keep Excel from dropping a code's zeros. */
function clean(cell: string): string {
  const trimmed = cell.trim();
  return trimmed.startsWith('="') ? trimmed.replace(/^="([^"]*)"$/, '$1') : trimmed;
}

/** Papa Parse sees a quote only as a cell's very first character, so spaces before one are removed. */
function unpadQuotes(text: string, delimiter: string): string {
  const edge = `[\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}]`;
  const padding = `(?:(?!${edge})[ \\t\\xA0])`;
  if (delimiter === ' ' || !new RegExp(`(?:^|${edge})${padding}+"`).test(text)) return text;
  const quotedCell = `(^|${edge})${padding}*("[^"]*(?:""[^"]*)*")${padding}*(?=${edge}|$)`;
  return text.replace(new RegExp(quotedCell, 'g'), '$1$2');
}

function quotingError({ code }: Papa.ParseError, line: number): FileError {
  const fault =
    code === 'MissingQuotes' ? 'a quote that is never closed' : 'a quote that is not closed where its cell ends';
  return new FileError(`The row on line ${line} has ${fault}. Close it, and write a quote inside a cell as two ("").`);
}
