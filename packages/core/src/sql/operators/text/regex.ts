import { unsupported, type Builder, type Sql } from '../../syntax/fragments.ts';

/** Without the `u` flag a character beyond U+FFFF is two. Two of this non-character stand for them in the text. */
const HALF = 0xffff;

const TOKEN =
  /\(\?<?[=!]|\(\?:|\(\?<[^>]+>|\(\??|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\[(?:\\.|[^\]])*\]|\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|\d+|.)|./gsu;

const LINE_END = '[\\n\\r\\u2028\\u2029]';

const alphabets: Record<string, string> = {};

/** Every character that the text can hold, in order. For a pattern without the `u` flag, one surrogate comes last. */
function alphabet(isUnicode: boolean): string {
  return (alphabets[`${isUnicode}`] ??= Array.from({ length: isUnicode ? 0x110000 : 0x10000 }, (_, code) =>
    !isUnicode && code === HALF ? '\ud83d' : code && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : '',
  ).join(''));
}

const escape = (code: number): string =>
  /[a-zA-Z\d]/.test(String.fromCodePoint(code))
    ? String.fromCodePoint(code)
    : `\\U${(code === 0xd83d ? HALF : code).toString(16).padStart(8, '0')}`;

/** The characters that one atom matches. JavaScript's own engine is asked, so classes and case mean just what they do there. */
function characterSet(atom: string, flags: string): string {
  const runs = alphabet(flags.includes('u')).match(new RegExp(`(?:${atom}){1,20000}`, `g${flags}`)) ?? [];
  const ranges = runs.map((run) => [run.codePointAt(0)!, [...run.slice(-2)].at(-1)!.codePointAt(0)!].map(escape));
  const [first] = ranges;
  if (ranges.length === 1 && first![0] === first![1]) return first![0]!;
  return first
    ? `[${ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join('')}]`
    : '[^\\U00000001-\\U0010ffff]';
}

function translatePattern({ source, flags }: RegExp): string {
  const refuse = (part: string): never => unsupported(`A pattern with ${part}`, 'Write the pattern without it');
  if (flags.includes('v')) refuse('the v flag');
  const atomFlags = flags.replace(/[^isu]/g, '');
  const isUnicode = flags.includes('u');
  const sets = new Map<string, string>();
  const setOf = (atom: string): string => sets.get(atom) ?? sets.set(atom, characterSet(atom, atomFlags)).get(atom)!;
  const openGroups: string[] = [];
  let closed: string | undefined;

  const translated = source.replace(TOKEN, (token) => {
    const followsLookaround = closed && closed !== '(?:';
    closed = token === ')' ? openGroups.pop() : undefined;
    if (token === '|' || token === ')') return token;
    if (token === '(?') refuse('flags inside the pattern');
    if (token[0] === '(') {
      openGroups.push(/^\(\?<?[=!]$/.test(token) ? token : '(?:');
      return openGroups.at(-1)!;
    }
    if (/^([*+?]|\{\d)/.test(token)) {
      if (followsLookaround) refuse('a repeated lookahead');
      if (token.match(/\d+/g)?.some((count) => +count > 255)) refuse('a count over 255');
      // Whether a repetition is lazy does not change whether there is a match.
      return token.replace(/(.)\?$/, '$1');
    }
    if (token === '^') return flags.includes('m') ? `(?:^|(?<=${LINE_END}))` : '^';
    if (token === '$') return flags.includes('m') ? `(?:$|(?=${LINE_END}))` : '$';
    if (/^\\[bB]$/.test(token)) {
      const word = setOf('\\w');
      const [after, otherwise] = token === '\\b' ? '!=' : '=!';
      return `(?:(?<=${word})(?${after}${word})|(?<!${word})(?${otherwise}${word}))`;
    }
    if (/^\\([1-9k]|0\d)/.test(token)) refuse('a backreference or an octal escape');
    if (/\\u[dD][89a-fA-F]|\p{Cs}/u.test(token)) refuse('an escaped or unpaired surrogate');
    if (!isUnicode && /[\u{10000}-\u{10ffff}]|^\\(c$|[pPu]\{)/u.test(token)) refuse(`${token} and no u flag`);
    return setOf(token);
  });
  return flags.includes('y') ? `^(?:${translated})` : translated;
}

/** The condition that text matches a JavaScript regular expression. */
export function regexSql(text: Sql, pattern: RegExp, builder: Builder): Sql {
  const translated = translatePattern(pattern);
  const subject = pattern.unicode
    ? `${text} COLLATE "C"`
    : `regexp_replace(${text} COLLATE "C", ${builder.parameter('[\\U00010000-\\U0010ffff]', 'text')}, repeat(chr(${HALF}), 2), 'g')`;
  return `${subject} ~ ${builder.parameter(translated, 'text')}`;
}
