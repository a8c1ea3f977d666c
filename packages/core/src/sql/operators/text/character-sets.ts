/**
 * Without the `u` flag, JavaScript reads a character beyond U+FFFF as two surrogates, which PostgreSQL cannot hold.
 * This non-character stands in for a surrogate, in the text and in the pattern.
 */
export const SURROGATE_STAND_IN = 0xffff;

/** The surrogate that an atom is tried on, to learn whether it matches surrogates. */
const SAMPLE_SURROGATE = 0xd83d;

const NO_CHARACTER = '[^\\U00000001-\\U0010ffff]';

/** A longer run could overflow the stack of the RegExp engine. */
const MAX_RUN = 20_000;

function alphabetEntry(code: number, isUnicode: boolean): string {
  if (!isUnicode && code === SURROGATE_STAND_IN) return String.fromCharCode(SAMPLE_SURROGATE);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code === 0 || isSurrogate ? '' : String.fromCodePoint(code);
}

const cachedAlphabets = /* @__PURE__ */ new Map<boolean, string>();

/** Every character that a pattern can meet in PostgreSQL's text, in order. */
function alphabetFor(isUnicode: boolean): string {
  let alphabet = cachedAlphabets.get(isUnicode);
  if (alphabet === undefined) {
    const length = isUnicode ? 0x110000 : 0x10000;
    alphabet = Array.from({ length }, (_, code) => alphabetEntry(code, isUnicode)).join('');
    cachedAlphabets.set(isUnicode, alphabet);
  }
  return alphabet;
}

/** A character as it is written in a PostgreSQL pattern. */
function escapeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[a-zA-Z\d]/.test(character)) return character;
  const stored = code === SAMPLE_SURROGATE ? SURROGATE_STAND_IN : code;
  return `\\U${stored.toString(16).padStart(8, '0')}`;
}

/** The first and the last character of a run, escaped. */
function rangeOf(run: string): { first: string; last: string } {
  // The last character may take two UTF-16 units.
  const lastCharacter = [...run.slice(-2)].at(-1)!;
  return { first: escapeCharacter(run.codePointAt(0)!), last: escapeCharacter(lastCharacter.codePointAt(0)!) };
}

/**
 * The PostgreSQL pattern for the characters that an atom, such as `a`, `\w` or `[^x]`, matches. JavaScript's own engine
 * runs the atom over the whole alphabet, so that classes and case mean just what they do in memory.
 */
export function characterSet(atom: string, flags: string): string {
  const runs = alphabetFor(flags.includes('u')).match(new RegExp(`(?:${atom}){1,${MAX_RUN}}`, `g${flags}`));
  if (!runs) return NO_CHARACTER;
  const ranges = runs.map(rangeOf);
  const members = ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join('');
  const isOneCharacter = ranges.length === 1 && ranges.every(({ first, last }) => first === last);
  return isOneCharacter ? members : `[${members}]`;
}
