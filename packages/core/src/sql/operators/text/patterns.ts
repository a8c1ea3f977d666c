import { foldCase, hasWildcards, unescapePattern } from '../../../operators/patterns.ts';
import type { Builder } from '../../syntax/builder.ts';
import { FALSE, or, type Sql } from '../../syntax/fragments.ts';
import type { Context, Value } from '../../values/slot.ts';
import { searchableTextOf } from '../../values/strings.ts';
import { caseVariantsOf, foldForComparison, replaceCharacters } from './case-folding.ts';

const escapeLike = (literal: string): string => literal.replace(/[%_\\]/g, '\\$&');

/** Both sides of a comparison, folded unless case counts. */
function foldBoth(text: Sql, literals: readonly string[], context: Context): { subject: Sql; wanted: string[] } {
  if (context.settings.caseSensitive) return { subject: text, wanted: [...literals] };
  const wanted = literals.map(foldCase);
  return { subject: foldForComparison(text, wanted.join(''), foldCase, context), wanted };
}

/** Text that has a literal in it. Case counts if the settings say so. */
export function hasLiteralSql(text: Sql, literal: string, where: 'start' | 'end' | 'anywhere', context: Context): Sql {
  const { subject, wanted } = foldBoth(text, [literal], context);
  const before = where === 'start' ? '' : '%';
  const after = where === 'end' ? '' : '%';
  return `${subject} LIKE ${context.parameter(before + escapeLike(wanted[0]!) + after, 'text')}`;
}

/** Text that is one of the literals. Case counts if the settings say so. */
export function equalsLiteralSql(text: Sql, literals: readonly string[], context: Context): Sql {
  if (literals.length === 0) return FALSE;
  const { subject, wanted } = foldBoth(text, literals, context);
  return `${subject} = ANY(${context.parameter(wanted, 'text[]')})`;
}

/** Maps each case of a pattern's letters to the one that the pattern has first. */
function canonicalLetters(pattern: string): Map<string, string> {
  const canonical = new Map<string, string>();
  for (const letter of new Set(pattern)) {
    if (canonical.has(letter)) continue;
    for (const variant of caseVariantsOf(letter)) canonical.set(variant, letter);
  }
  return canonical;
}

/** An escaped character of a pattern, or any other that is no wildcard. */
const LITERAL_CHARACTER = /\\[%_!\\]|[^%_]/gu;

/** Text that fits a pattern of `%` and `_` as a whole. */
export function patternSql(
  text: Sql,
  pattern: string,
  { caseSensitive }: { caseSensitive?: boolean },
  builder: Builder,
): Sql {
  const canonical = caseSensitive ? new Map<string, string>() : canonicalLetters(pattern);
  const like = pattern.replace(LITERAL_CHARACTER, (written) =>
    escapeLike(canonical.get(written) ?? unescapePattern(written)),
  );
  const subject = caseSensitive ? text : replaceCharacters(text, canonical, builder);
  return `${subject} LIKE ${builder.parameter(like, 'text')}`;
}

/** Plain strings at a field: the text equals one, or fits one that has wildcards. */
export function matchesSql(text: Sql, entries: readonly string[], context: Context): Sql {
  const literals = entries.filter((entry) => !hasWildcards(entry)).map(unescapePattern);
  const patterns = entries.filter(hasWildcards);
  return or([
    equalsLiteralSql(text, literals, context),
    ...patterns.map((pattern) => patternSql(text, pattern, context.settings, context)),
  ]);
}

/** A plain string as the whole expression: the value contains it, or fits it if it has wildcards. */
export function hasTextSql(value: Value, pattern: string, context: Context): Sql {
  const text = searchableTextOf(value, pattern);
  if (!text) return FALSE;
  const contains = hasLiteralSql(text, unescapePattern(pattern), 'anywhere', context);
  return hasWildcards(pattern) ? or([contains, patternSql(text, pattern, context.settings, context)]) : contains;
}
