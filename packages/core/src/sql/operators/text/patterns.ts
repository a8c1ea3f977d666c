import { foldCase, hasWildcards, unescapePattern } from '../../../operators/patterns.ts';
import { ACCENTS, PLAIN_LETTERS, SPECIAL_LETTERS, type SearchTerm } from '../../../operators/search-terms.ts';
import { casedLetters, foldTowards, translate } from './case-folding.ts';
import { all, any, FALSE, unsupported, type Builder, type Sql } from '../../syntax/fragments.ts';
import type { Context, Scalar } from '../../values/slot.ts';

/** A value as the string that it is in a row. A `date` column holds ISO text there. */
export const stringOf = ({ kind, sql }: Scalar): Sql | undefined =>
  kind === 'text' ? sql : kind === 'date' ? `to_char(${sql}, 'YYYY-MM-DD')` : undefined;

/** The text that a search for `wanted` looks at: a string, or a number as JavaScript spells it. */
export function searchableOf(value: Scalar, wanted: string): Sql | undefined {
  if (value.kind !== 'number') return stringOf(value);
  if (/[^\d.e%_+-]/i.test(wanted)) return undefined;
  const number = `${value.sql}::text::numeric`;
  return (
    `CASE WHEN ${number} = 0 OR (abs(${number}) >= 1e-6 AND abs(${number}) < 1e21) THEN trim_scale(${number})::text ` +
    `WHEN abs(${number}) < 'Infinity' THEN replace(${number}::float8::text, 'e-0', 'e-') END`
  );
}

/** JavaScript puts these after the characters beyond U+FFFF, and UTF-8 before. Behind the last of all, they come after. */
const LATE_CHARACTERS = /[\ue000-\uffff]/g;
const LAST_CHARACTER = '\u{10ffff}';

/** Text between two ends, in the order of JavaScript's `<`. */
export function textRange(
  text: Sql,
  [low, high]: readonly (string | undefined)[],
  strict: boolean,
  builder: Builder,
): Sql {
  const bound = (end: string | undefined, sign: string): Sql[] => {
    if (end === undefined) return [];
    const [pattern, replacement] = [LATE_CHARACTERS.source, `${LAST_CHARACTER}\\&`].map((part) =>
      builder.parameter(part, 'text'),
    );
    // Against an end of earlier characters the two orders agree, and the column can stand alone.
    const subject = /[\ud800-\uffff]/.test(end)
      ? `regexp_replace(${text} COLLATE "C", ${pattern}, ${replacement}, 'g')`
      : `${text} COLLATE "C"`;
    const limit = builder.parameter(end.replace(LATE_CHARACTERS, `${LAST_CHARACTER}$&`), 'text');
    return [`${subject} ${sign}${strict ? '' : '='} ${limit}`];
  };
  return all([...bound(low, '>'), ...bound(high, '<')]);
}

/** Text and literals, both folded if case does not count. */
function comparable(text: Sql, literals: readonly string[], context: Context): [Sql, string[]] {
  if (context.settings.caseSensitive) return [text, [...literals]];
  const folded = literals.map(foldCase);
  return [foldTowards(folded.join(''), text, foldCase, context), folded];
}

const escapeLike = (literal: string): string => literal.replace(/[%_\\]/g, '\\$&');

/** Text that has a literal in it. `frame` says where, as in `#%` for the start. */
export function literalSql(text: Sql, literal: string, frame: string, context: Context): Sql {
  const [subject, [wanted]] = comparable(text, [literal], context);
  return `${subject} LIKE ${context.parameter(frame.split('#').join(escapeLike(wanted!)), 'text')}`;
}

export function equalsLoosely(text: Sql, literals: readonly string[], context: Context): Sql {
  const [subject, wanted] = comparable(text, literals, context);
  return literals.length ? `${subject} = ANY(${context.parameter(wanted, 'text[]')})` : FALSE;
}

/** The letters that a pattern takes for this one when case does not count. */
function variantsOf(letter: string): string[] {
  const same = /[iIİ]/.test(letter) ? /[iİ]/iu : new RegExp(`\\u{${letter.codePointAt(0)!.toString(16)}}`, 'iu');
  return casedLetters().filter((other) => same.test(other));
}

export function patternSql(text: Sql, pattern: string, caseSensitive: boolean | undefined, builder: Builder): Sql {
  const standard = new Map<string, string>();
  for (const letter of caseSensitive ? [] : new Set(pattern)) {
    if (!standard.has(letter)) for (const variant of variantsOf(letter)) standard.set(variant, letter);
  }
  const like = pattern.replace(/\\[%_!\\]|[^%_]/gu, (piece) =>
    escapeLike(standard.get(piece) ?? unescapePattern(piece)),
  );
  return `${caseSensitive ? text : translate(text, standard, builder)} LIKE ${builder.parameter(like, 'text')}`;
}

/** Strings at a field. */
export function looseSql(text: Sql, entries: readonly string[], context: Context): Sql {
  return any([
    equalsLoosely(text, entries.filter((entry) => !hasWildcards(entry)).map(unescapePattern), context),
    ...entries
      .filter(hasWildcards)
      .map((pattern) => patternSql(text, pattern, context.settings.caseSensitive, context)),
  ]);
}

/** A string at the top. */
export const hasTextSql = (text: Sql, pattern: string, context: Context): Sql =>
  any([
    literalSql(text, unescapePattern(pattern), '%#%', context),
    hasWildcards(pattern) ? patternSql(text, pattern, context.settings.caseSensitive, context) : FALSE,
  ]);

const lowerCase = (letter: string): string => letter.toLowerCase();

/** The steps of `foldForSearch`, in functions that need no extension. */
export function searchSql(text: Sql, term: SearchTerm, builder: Builder): Sql {
  if (term.typos) unsupported('fuzzy', 'Turn it off');
  const wanted = term.text.normalize('NFD');
  const bare = `regexp_replace(normalize(${text}, NFKD) COLLATE "C", ${builder.parameter(ACCENTS.source, 'text')}, '', 'g')`;
  const specials = [...SPECIAL_LETTERS]
    .map((letter, at) => [letter, PLAIN_LETTERS[at]!] as const)
    .filter(([, plain]) => [...plain].some((one) => wanted.includes(one)));
  const lower = foldTowards(wanted + specials.map(([letter]) => letter).join(''), bare, lowerCase, builder);
  const plain = specials.reduce(
    (inner, [from, to]) => `replace(${inner}, ${builder.parameter(from, 'text')}, ${builder.parameter(to, 'text')})`,
    lower,
  );
  const folded = `CASE WHEN octet_length(${text}) = length(${text}) THEN lower(${text} COLLATE "C") ELSE normalize(${plain}) END`;
  return `strpos(${folded}, ${builder.parameter(term.text, 'text')}) > 0`;
}
