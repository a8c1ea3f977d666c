import { FilterError } from '../expression/errors.ts';

const MAX_BYTES = 1_000_000;

/** No valid expression is deeper: each of its 64 levels takes two brackets, and an operand may add 64 more. */
const MAX_BRACKETS = 256;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new FilterError('LIMIT_EXCEEDED', 'More than 1 MB of JSON. Shorten the expression.');
}

export function checkBrackets(depth: number): void {
  if (depth > MAX_BRACKETS) {
    throw new FilterError('LIMIT_EXCEEDED', 'The expression is nested too deeply. Flatten it, or remove its cycle.');
  }
}

function utf8Length(character: string): number {
  const codePoint = character.codePointAt(0)!;
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

/** Refuses text that is too long in UTF-8 or too deep, before anything is built from it. */
export function checkText(text: string): void {
  // Text has at least as many bytes as code units, so this refuses a huge one unread.
  checkSize(text.length);
  let bytes = 0;
  let depth = 0;
  let inString = false;
  let isEscaped = false;
  for (const character of text) {
    bytes += utf8Length(character);
    if (isEscaped) {
      isEscaped = false;
    } else if (character === '"') {
      inString = !inString;
    } else if (inString) {
      isEscaped = character === '\\';
    } else if (character === '[' || character === '{') {
      depth += 1;
      checkBrackets(depth);
    } else if (character === ']' || character === '}') {
      depth -= 1;
    }
  }
  checkSize(bytes);
}
