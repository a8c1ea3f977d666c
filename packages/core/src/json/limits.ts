import { FilterError } from '../expression/errors.ts';

const MAX_BYTES = 1_000_000;

/** Above any valid expression, whose 64 levels take two brackets each and may end in an operand of 64 more. */
const MAX_BRACKETS = 256;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new FilterError('LIMIT_EXCEEDED', 'More than 1 MB of JSON. Shorten the expression.');
}

export function checkBrackets(depth: number): void {
  if (depth > MAX_BRACKETS)
    throw new FilterError('LIMIT_EXCEEDED', 'The expression is nested too deeply. Flatten it, or remove its cycle.');
}

/** Refuses text that is too long in UTF-8 or too deep, before anything is built from it. */
export function checkText(text: string): void {
  let bytes = text.length;
  checkSize(bytes);
  let depth = 0;
  let inString = false;
  let isEscaped = false;
  for (const character of text) {
    // Beyond the bytes that `length` has counted, which are two for a surrogate pair.
    if (character > '\x7f') bytes += character > '\u07ff' ? 2 : 1;
    if (isEscaped) isEscaped = false;
    else if (character === '"') inString = !inString;
    else if (inString) isEscaped = character === '\\';
    else if (character === '[' || character === '{') checkBrackets(++depth);
    else if (character === ']' || character === '}') depth--;
  }
  checkSize(bytes);
}
