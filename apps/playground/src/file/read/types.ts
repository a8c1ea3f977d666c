/** What a cell holds before its column has a type: text in CSV, and any value but an object in JSON. */
export type Cell = string | number | boolean | null | readonly Cell[];

/** A file's cells, as they were written. Like everything here, it can be posted between threads. */
export interface Table {
  readonly kind: 'csv' | 'json' | 'ndjson';
  /** Distinct, never empty, and safe as keys of a row. */
  readonly names: readonly string[];
  /** A row's cells, in the order of `names`. A row may stop short. */
  readonly rows: readonly (readonly (Cell | undefined)[])[];
  /** The line of the file on which each row begins. */
  readonly lines: readonly number[];
  /** Sentences for people on what was detected and skipped. */
  readonly notes: readonly string[];
  /** The encoding that the file was read in, as a label for `TextDecoder`. */
  readonly encoding: string;
  /** The file does not say how it is encoded, so the person should be offered another encoding. */
  readonly encodingGuessed: boolean;
}

/** Receives the share of the work that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** How to read a file. */
export interface ReadOptions {
  /** A label for `TextDecoder`, in place of the detected encoding. */
  readonly encoding?: string | undefined;
  readonly onProgress?: OnProgress | undefined;
}

export type ColumnType = 'text' | 'number' | 'date' | 'boolean' | 'list';
export type ColumnRole = 'search' | 'facet' | 'range' | 'none';
export type NumberFormat = 'decimal-point' | 'decimal-comma';
export type DateFormat = 'day-first' | 'month-first';
export type Format = NumberFormat | DateFormat;

/** What to ask where a column can be read in two ways. */
export interface Question {
  /** Names the column and an example value. */
  readonly text: string;
  readonly choices: readonly { readonly label: string; readonly format: Format }[];
}

/** How a column is read and used. Its question is open until `format` is set. */
export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  readonly role: ColumnRole;
  readonly format?: Format;
  readonly question?: Question;
}

/** A cell in its column's type. A date is ISO text, and a blank is `null`. */
export type Value = Cell;

/** Values by column name. */
export type Row = Record<string, Value>;

/** The cells of a column that do not fit its type. They stay in the rows as text. */
export interface Misfit {
  readonly column: string;
  readonly count: number;
  /** The first such cell, and the line of its row. */
  readonly example: string;
  readonly line: number;
}

/** A table in its columns' types. */
export interface Converted {
  readonly rows: Row[];
  readonly misfits: Misfit[];
}
