import { escapePattern } from '../operators/patterns.ts';
import { checkLimit, fail } from './errors.ts';

/** A query, and how far it has been read. */
export interface Cursor {
  readonly text: string;
  position: number;
}

interface Piece {
  readonly text: string;
  readonly isQuoted: boolean;
}

/** A name, a word or a value: plain and quoted pieces with nothing between them. */
export interface Token {
  readonly position: number;
  readonly pieces: readonly Piece[];
  /** All the pieces, without their quotes. */
  readonly text: string;
  readonly hasQuotes: boolean;
}

/** What a sticky pattern matches at the cursor. */
export function peek(cursor: Cursor, pattern: RegExp): string | undefined {
  pattern.lastIndex = cursor.position;
  return pattern.exec(cursor.text)?.[0];
}

/** As `peek`, and moves past the match. */
export function take(cursor: Cursor, pattern: RegExp): string | undefined {
  const match = peek(cursor, pattern);
  cursor.position += match?.length ?? 0;
  return match;
}

/** Phones turn straight quotes into curly ones, so both kinds quote. */
const OPENING_QUOTE = /["“]/y;
const QUOTED = /"(?:\\.|[^"\\])*"|“(?:\\.|[^”\\])*”/sy;
const ESCAPED_QUOTE_OR_BACKSLASH = /\\(["“”\\])/g;

function takeQuoted(cursor: Cursor): string {
  const quoted = take(cursor, QUOTED);
  if (quoted === undefined) {
    fail(cursor.position, 'This quote is never closed. Add the closing one. Inside quotes, write \\" for a quote.');
  }
  return quoted.slice(1, -1).replace(ESCAPED_QUOTE_OR_BACKSLASH, '$1');
}

function takePiece(cursor: Cursor, plain: RegExp): Piece | undefined {
  if (peek(cursor, OPENING_QUOTE)) return { text: takeQuoted(cursor), isQuoted: true };
  const text = take(cursor, plain);
  return text === undefined ? undefined : { text, isQuoted: false };
}

/** Reads quoted pieces, and pieces that `plain` matches, for as long as there are any. */
export function takeToken(cursor: Cursor, plain: RegExp): Token | undefined {
  const { position } = cursor;
  const pieces: Piece[] = [];
  for (let piece = takePiece(cursor, plain); piece; piece = takePiece(cursor, plain)) pieces.push(piece);
  if (pieces.length === 0) return undefined;
  const text = pieces.map((piece) => piece.text).join('');
  checkLimit('characters in one name, word or value', text.length, position);
  return { position, pieces, text, hasQuotes: pieces.some((piece) => piece.isQuoted) };
}

/** A token's text, cut at each separator that stands outside quotes. */
export function splitToken({ pieces }: Token, separator: string): string[] {
  const parts = [''];
  for (const { text, isQuoted } of pieces) {
    const [first, ...others] = isQuoted ? [text] : text.split(separator);
    // Up to its first separator, a piece continues the last part.
    parts[parts.length - 1] += first!;
    parts.push(...others);
  }
  return parts;
}

export const isStar = (token: Token): boolean => token.text === '*' && !token.hasQuotes;

/** The pattern that matches these literal texts in order, with anything between them. */
export const toPattern = (literals: readonly string[]): string => literals.map(escapePattern).join('%');
