import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from './file-error.ts';
import type { OnProgress } from './types.ts';

/** An array, with the line on which each item begins. */
export class JsonArray {
  readonly items: Json[] = [];
  readonly lines: number[] = [];
}

/** An object, with the line on which it begins. */
export class JsonObject extends Map<string, Json> {
  line = 1;
}

/** Objects are maps, which keep any key, in the file's order. */
export type Json = string | number | boolean | null | JsonArray | Map<string, Json>;

const MAX_DEPTH = 64;
const PROGRESS_STEP = 1 << 20;

const FAULTS: Readonly<Record<string, string>> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing, or a comma is left over',
  PropertyNameExpected: 'a name in double quotes is missing, or a comma is left over',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'more follows the end of the value',
  UnexpectedEndOfString: 'a quote is never closed',
  InvalidCommentToken: 'comments are not allowed',
  InvalidSymbol: 'text must be in double quotes, and NaN or Infinity must be null',
  InvalidEscapeCharacter: 'a backslash must be written as two',
};

/** Parses JSON that begins on `firstLine`. Unlike `JSON.parse`, it keeps lines, and every digit of a long integer. */
export function parseJson(text: string, firstLine: number, onProgress?: OnProgress): Json {
  const root = new JsonArray();
  const open: (JsonArray | Map<string, Json>)[] = [root];
  let key = '';
  let reported = 0;

  const add = (value: Json, offset: number, line: number): void => {
    const parent = open.at(-1) ?? root;
    if (parent instanceof Map) parent.set(key, value);
    else {
      parent.items.push(value);
      parent.lines.push(firstLine + line);
    }
    if (offset - reported > PROGRESS_STEP) onProgress?.((reported = offset) / text.length);
  };
  const begin = (value: JsonArray | Map<string, Json>, offset: number, line: number): void => {
    add(value, offset, line);
    if (open.push(value) > MAX_DEPTH) throw new FileError(`The JSON is nested too deeply on line ${firstLine + line}.`);
  };

  visit(
    text,
    {
      onObjectBegin: (offset, _length, line) =>
        begin(Object.assign(new JsonObject(), { line: firstLine + line }), offset, line),
      onArrayBegin: (offset, _length, line) => begin(new JsonArray(), offset, line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name) => (key = name),
      onLiteralValue: (value: Json, offset, length, line) =>
        add(typeof value === 'number' ? exact(value, text.slice(offset, offset + length)) : value, offset, line),
      onError: (code, _offset, _length, line, column) => {
        const fault = FAULTS[printParseErrorCode(code)] ?? 'this character does not belong here';
        throw new FileError(`The JSON is broken on line ${firstLine + line}, column ${column + 1}: ${fault}.`);
      },
    },
    { disallowComments: true },
  );
  return root.items[0] ?? null;
}

function exact(value: number, written: string): number | string {
  return Number.isSafeInteger(value) || (Number.isFinite(value) && /[.e]/i.test(written)) ? value : written;
}
