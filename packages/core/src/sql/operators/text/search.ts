import { ACCENTS, PLAIN_LETTERS, SPECIAL_LETTERS, type SearchTerm } from '../../../operators/search-terms.ts';
import { unsupported } from '../../errors.ts';
import type { Builder } from '../../syntax/builder.ts';
import { FALSE, type Sql } from '../../syntax/fragments.ts';
import type { Value } from '../../values/slot.ts';
import { searchableTextOf } from '../../values/strings.ts';
import { foldForComparison } from './case-folding.ts';

export function searchSql(value: Value, term: SearchTerm, builder: Builder): Sql {
  const text = searchableTextOf(value, term.text);
  if (!text) return FALSE;
  if (term.typos > 0) unsupported('fuzzy', 'Turn it off');
  const isAscii = `octet_length(${text}) = length(${text})`;
  const folded = `CASE WHEN ${isAscii} THEN lower(${text} COLLATE "C") ELSE ${foldUnicode(text, term, builder)} END`;
  return `strpos(${folded}, ${builder.parameter(term.text, 'text')}) > 0`;
}

const lowerCase = (letter: string): string => letter.toLowerCase();

/** The steps of `foldForSearch`, in functions that need no extension, and only for letters that can affect the term. */
function foldUnicode(text: Sql, term: SearchTerm, builder: Builder): Sql {
  const wanted = term.text.normalize('NFD');
  const replacements = [...SPECIAL_LETTERS]
    .map((special, index) => ({ special, plain: PLAIN_LETTERS[index]! }))
    .filter(({ plain }) => [...plain].some((letter) => wanted.includes(letter)));
  const specialLetters = replacements.map(({ special }) => special).join('');

  const accents = builder.parameter(ACCENTS.source, 'text');
  const withoutAccents = `regexp_replace(normalize(${text}, NFKD) COLLATE "C", ${accents}, '', 'g')`;
  let folded = foldForComparison(withoutAccents, wanted + specialLetters, lowerCase, builder);
  for (const { special, plain } of replacements) {
    folded = `replace(${folded}, ${builder.parameter(special, 'text')}, ${builder.parameter(plain, 'text')})`;
  }
  return `normalize(${folded})`;
}
