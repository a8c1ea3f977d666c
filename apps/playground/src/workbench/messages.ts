// What the page and its worker send each other.
import type { DebugNode, ExplainNode } from '@cribble/core';
import type { SqlQuery } from '@cribble/core/sql';
import type { Row } from './datasets.ts';
import type { Draft } from './examples.ts';

export const PAGE_SIZE = 8;

/** Which rows the table lists, and which one is explained. */
export interface View {
  side: 'matches' | 'others';
  find: string;
  page: number;
  /** A position in the data. Without it, the first listed row is explained, or else the first of all. */
  chosen?: number;
}

export interface Question extends Draft, View {}

export interface PlacedRow {
  position: number;
  row: Row;
}

export interface Report {
  question: Question;
  tree: DebugNode;
  warnings: string[];
  milliseconds: number;
  sql: SqlQuery | { refusal: string };
  /** Longitude and latitude of every row, in turn. */
  points: Float32Array;
  /** 1 at the position of each match. */
  verdicts: Uint8Array;
  listed: PlacedRow[];
  listedTotal: number;
  explained: PlacedRow & { tree: ExplainNode };
}

export type Answer = { report: Report; failure?: undefined } | { report?: undefined; failure: string };
