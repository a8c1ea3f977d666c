import type { Builder } from '../../syntax/builder.ts';
import type { Sql } from '../../syntax/fragments.ts';

type Fold = (text: string) => string;

type Replacement = readonly [from: string, to: string];

const HAS_OTHER_CASE = /[\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]/u;

/** The last character that has another case. */
const LAST_CASED = 0x1e943;

let cachedLetters: string[] | undefined;

/** Every character that has another case. */
function casedLetters(): string[] {
  if (!cachedLetters) {
    const characters = Array.from({ length: LAST_CASED + 1 }, (_, code) => String.fromCodePoint(code));
    cachedLetters = characters.filter((character) => HAS_OTHER_CASE.test(character));
  }
  return cachedLetters;
}

/** The letters that a pattern takes for this one when case does not count. A character without case has none. */
export function caseVariantsOf(letter: string): string[] {
  // A RegExp does not take İ for i, but `patternTest` does.
  const source = /[iIİ]/.test(letter) ? '[iİ]' : `\\u{${letter.codePointAt(0)!.toString(16)}}`;
  const sameLetter = new RegExp(source, 'iu');
  return casedLetters().filter((other) => sameLetter.test(other));
}

/** Replaces characters one for one. The result compares byte by byte. */
export function replaceCharacters(text: Sql, replacements: Iterable<Replacement>, builder: Builder): Sql {
  const changes = [...replacements].filter(([from, to]) => from !== to);
  if (changes.length === 0) return `(${text} COLLATE "C")`;
  const sources = builder.parameter(changes.map(([from]) => from).join(''), 'text');
  const targets = builder.parameter(changes.map(([, to]) => to).join(''), 'text');
  return `translate(${text} COLLATE "C", ${sources}, ${targets})`;
}

const cachedReplacements = /* @__PURE__ */ new WeakMap<Fold, Replacement[]>();

function replacementsOf(fold: Fold): Replacement[] {
  let replacements = cachedReplacements.get(fold);
  if (!replacements) {
    replacements = casedLetters().map((letter) => [letter, fold(letter)]);
    cachedReplacements.set(fold, replacements);
  }
  return replacements;
}

/**
 * Folds text as `fold` does, but only the characters that fold to one in `wanted`: no other can affect a comparison
 * with it. They are spelled out because what `lower` folds depends on the database's locale.
 */
export function foldForComparison(text: Sql, wanted: string, fold: Fold, builder: Builder): Sql {
  const letters = new Set(wanted);
  const needed = replacementsOf(fold).filter(([, folded]) => letters.has(folded));
  return replaceCharacters(text, needed, builder);
}
