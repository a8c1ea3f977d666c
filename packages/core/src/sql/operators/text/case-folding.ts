import type { Builder, Sql } from '../../syntax/fragments.ts';

/** The last character that has another case. */
const LAST_CASED = 0x1e943;

let cased: string[] | undefined;

/** Every character that has another case. */
export function casedLetters(): string[] {
  return (cased ??= Array.from({ length: LAST_CASED + 1 }, (_, code) => String.fromCodePoint(code)).filter((letter) =>
    /[\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]/u.test(letter),
  ));
}

/** Replaces characters one for one. The text then compares byte by byte. */
export function translate(text: Sql, pairs: Iterable<readonly [string, string]>, builder: Builder): Sql {
  const changes = [...pairs].filter(([from, to]) => from !== to);
  const side = (at: number): Sql => builder.parameter(changes.map((pair) => pair[at]).join(''), 'text');
  return changes.length ? `translate(${text} COLLATE "C", ${side(0)}, ${side(1)})` : `(${text} COLLATE "C")`;
}

const pairsByFold = /* @__PURE__ */ new WeakMap<object, (readonly [string, string])[]>();

/**
 * Folds text as `fold` does, as far as a comparison with `wanted` can tell. What `lower` folds depends on the
 * database's locale, so the characters that fold to one of the wanted are spelled out.
 */
export function foldTowards(wanted: string, text: Sql, fold: (text: string) => string, builder: Builder): Sql {
  if (!pairsByFold.has(fold))
    pairsByFold.set(
      fold,
      casedLetters().map((letter) => [letter, fold(letter)]),
    );
  const letters = new Set(wanted);
  return translate(
    text,
    pairsByFold.get(fold)!.filter(([, folded]) => letters.has(folded)),
    builder,
  );
}
