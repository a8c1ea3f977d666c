import { unsupported } from '../../errors.ts';
import type { Builder } from '../../syntax/builder.ts';
import type { Sql } from '../../syntax/fragments.ts';
import { characterSet, SURROGATE_STAND_IN } from './character-sets.ts';

/** The most that PostgreSQL takes in `{m,n}`. */
const MAX_REPEATS = 255;

const LINE_BREAK = '[\\n\\r\\u2028\\u2029]';
const PLAIN_GROUP = '(?:';

/** The condition that text matches a JavaScript regular expression. */
export function regexSql(text: Sql, pattern: RegExp, builder: Builder): Sql {
  const translated = translatePattern(pattern);
  const collated = `${text} COLLATE "C"`;
  const subject = pattern.unicode ? collated : splitIntoSurrogates(collated, builder);
  return `${subject} ~ ${builder.parameter(translated, 'text')}`;
}

/** Makes two characters of each one beyond U+FFFF, as a pattern without the `u` flag sees them. */
function splitIntoSurrogates(text: Sql, builder: Builder): Sql {
  const astral = builder.parameter('[\\U00010000-\\U0010ffff]', 'text');
  return `regexp_replace(${text}, ${astral}, repeat(chr(${SURROGATE_STAND_IN}), 2), 'g')`;
}

function refuse(part: string): never {
  unsupported(`A pattern with ${part}`, 'Write the pattern without it');
}

function tokenize(source: string): string[] {
  const groupStart = /\(\?<?[=!]|\(\?:|\(\?<[^>]+>|\(\??/;
  const quantifier = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/;
  const characterClass = /\[(?:\\.|[^\]])*\]/;
  const escape = /\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|.)/;
  const anyOther = /./;
  const kinds = [groupStart, quantifier, characterClass, escape, anyOther].map((kind) => kind.source);
  return source.match(new RegExp(kinds.join('|'), 'gsu')) ?? [];
}

const isLookaround = (groupStart: string): boolean => /^\(\?<?[=!]$/.test(groupStart);

const isQuantifier = (token: string): boolean => /^([*+?]|\{\d)/.test(token);

/** The same pattern in PostgreSQL's syntax, with its flags written out. */
function translatePattern({ source, flags }: RegExp): string {
  if (flags.includes('v')) refuse('the v flag');
  const translateAtom = atomTranslator(flags);
  const openGroups: string[] = [];
  let followsLookaround = false;
  let translated = '';

  for (const token of tokenize(source)) {
    let closesLookaround = false;
    if (token.startsWith('(')) {
      openGroups.push(token);
      translated += translateGroupStart(token);
    } else if (token === ')') {
      closesLookaround = isLookaround(openGroups.pop() ?? '');
      translated += token;
    } else if (isQuantifier(token)) {
      if (followsLookaround) refuse('a repeated lookahead');
      translated += translateQuantifier(token);
    } else {
      translated += translateSymbol(token, flags, translateAtom) ?? translateAtom(token);
    }
    followsLookaround = closesLookaround;
  }
  return flags.includes('y') ? `^(?:${translated})` : translated;
}

/** Only whether there is a match matters, so no group needs to capture. */
function translateGroupStart(token: string): string {
  if (token === '(?') refuse('flags inside the pattern');
  return isLookaround(token) ? token : PLAIN_GROUP;
}

function translateQuantifier(token: string): string {
  const counts = token.match(/\d+/g) ?? [];
  if (counts.some((count) => Number(count) > MAX_REPEATS)) refuse(`a count over ${MAX_REPEATS}`);
  // Whether a repetition is lazy does not change whether there is a match.
  const isLazy = token.length > 1 && token.endsWith('?');
  return isLazy ? token.slice(0, -1) : token;
}

/** Translates `|`, an anchor or a word boundary, and gives `undefined` for any other token. */
function translateSymbol(token: string, flags: string, translateAtom: (atom: string) => string): string | undefined {
  const isMultiline = flags.includes('m');
  if (token === '|') return token;
  if (token === '^') return isMultiline ? `(?:^|(?<=${LINE_BREAK}))` : token;
  if (token === '$') return isMultiline ? `(?:$|(?=${LINE_BREAK}))` : token;
  if (token !== '\\b' && token !== '\\B') return undefined;

  const word = translateAtom('\\w');
  return token === '\\b'
    ? `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`
    : `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
}

/** Makes the translator of atoms, the tokens that match one character. That is slow, so it keeps its results. */
function atomTranslator(flags: string): (atom: string) => string {
  const atomFlags = flags.replace(/[^isu]/g, '');
  const sets = new Map<string, string>();
  return (atom) => {
    checkAtom(atom, flags);
    if (!sets.has(atom)) sets.set(atom, characterSet(atom, atomFlags));
    return sets.get(atom)!;
  };
}

function checkAtom(atom: string, flags: string): void {
  if (/^\\([1-9k]|0\d)/.test(atom)) refuse('a backreference or an octal escape');
  if (/\\u[dD][89a-fA-F]|\p{Cs}/u.test(atom)) refuse('an escaped or unpaired surrogate');
  // Without the `u` flag, each of these is more than one atom.
  const needsUnicode = /[\u{10000}-\u{10ffff}]/u.test(atom) || /^\\(c$|[pPu]\{)/.test(atom);
  if (needsUnicode && !flags.includes('u')) refuse(`${atom} and no u flag`);
}
