import { checkLimit, fail } from './errors.ts';

/** A query, and how far it has been read. */
export interface Cursor {
  readonly text: string;
  at: number;
}

/** A name, a word or a value: plain and quoted pieces with nothing between them. */
export interface Token {
  readonly position: number;
  readonly pieces: readonly { readonly text: string; readonly isQuoted: boolean }[];
  /** All the pieces, without their quotes. */
  readonly text: string;
  readonly hasQuotes: boolean;
}

/** What a sticky pattern matches at the cursor. */
export function peek(cursor: Cursor, pattern: RegExp): string | undefined {
  pattern.lastIndex = cursor.at;
  return pattern.exec(cursor.text)?.[0];
}

/** As `peek`, and moves past the match. */
export function take(cursor: Cursor, pattern: RegExp): string | undefined {
  const match = peek(cursor, pattern);
  cursor.at += match?.length ?? 0;
  return match;
}

/** Phones turn straight quotes into curly ones, so both kinds quote. */
function takeQuoted(cursor: Cursor): string | undefined {
  if (!peek(cursor, /["“]/y)) return undefined;
  const quoted =
    take(cursor, /"(?:\\.|[^"\\])*"|“(?:\\.|[^”\\])*”/sy) ??
    fail(cursor.at, 'This quote is never closed. Add the closing one. Inside quotes, write \\" for a quote.');
  return quoted.slice(1, -1).replace(/\\(["“”\\])/g, '$1');
}

/** Reads quoted pieces, and pieces that `plain` matches, for as long as there are any. */
export function takeToken(cursor: Cursor, plain: RegExp): Token | undefined {
  const position = cursor.at;
  const pieces = [];
  for (;;) {
    const quoted = takeQuoted(cursor);
    const text = quoted ?? take(cursor, plain);
    if (text === undefined) break;
    pieces.push({ text, isQuoted: quoted !== undefined });
  }
  if (!pieces.length) return undefined;
  const text = pieces.map((piece) => piece.text).join('');
  checkLimit('characters in one name, word or value', text.length, position);
  return { position, pieces, text, hasQuotes: pieces.some((piece) => piece.isQuoted) };
}

/** A token's text, cut at each separator that stands outside quotes. */
export function splitToken({ pieces }: Token, separator: string): string[] {
  const parts = [''];
  for (const { text, isQuoted } of pieces) {
    const [first, ...others] = isQuoted ? [text] : text.split(separator);
    parts.push(parts.pop()! + first!, ...others);
  }
  return parts;
}

export const isStar = (token: Token): boolean => token.text === '*' && !token.hasQuotes;

/** The `%` pattern for these runs of text with anything between them. */
export const toPattern = (runs: readonly string[]): string =>
  runs.map((run) => run.replace(/[%_\\]|^!/g, '\\$&')).join('%');
