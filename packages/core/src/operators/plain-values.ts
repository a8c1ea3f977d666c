import type { OperatorTable, Test, TestContext } from '../expression/operator.ts';
import { leaf } from '../expression/scope.ts';
import { snapshot } from '../expression/snapshot.ts';
import { isArray, isFiniteNumber, isRegExp, isString } from '../expression/values.ts';
import { equalityLeaf } from './comparison.ts';
import { equalsAny } from './equality.ts';
import { foldFor, hasWildcards, patternTest, unescapePattern } from './patterns.ts';

/** The user's comparator sees elements and not arrays, and a missing value only where it is compared with `null`. */
const comparatorTest =
  (entries: readonly unknown[], { settings }: TestContext): Test =>
  (value) =>
    !isArray(value) &&
    entries.some((entry) => (value !== undefined || entry === null) && settings.customComparator!(value, entry));

function looseTest(entries: readonly string[], context: TestContext): Test {
  const { caseSensitive, customComparator } = context.settings;
  const fold = foldFor(caseSensitive);
  const patterns = entries.filter(hasWildcards).map((pattern) => patternTest(pattern, fold));
  const literals = entries.filter((entry) => !hasWildcards(entry)).map(unescapePattern);
  const folded = new Set(literals.map(fold));
  // Folding keeps the length, so most values are ruled out without being folded.
  const lengths = new Set(literals.map((literal) => literal.length));
  const isLiteral: Test = customComparator
    ? comparatorTest(literals, context)
    : (value) => isString(value) && lengths.has(value.length) && folded.has(fold(value));
  return patterns.length
    ? (value) => isLiteral(value) || (isString(value) && patterns.some((fits) => fits(value)))
    : isLiteral;
}

function textTest(text: string, { settings }: TestContext): Test {
  const fold = foldFor(settings.caseSensitive);
  const wanted = fold(unescapePattern(text));
  const fits = hasWildcards(text) ? patternTest(text, fold) : undefined;
  const mayBeInNumber = /^[\d.e%_+-]*$/i.test(text);
  return (value) => {
    if (mayBeInNumber && (isFiniteNumber(value) || typeof value === 'bigint')) value = `${value}`;
    return isString(value) && (fold(value).includes(wanted) || !!fits?.(value));
  };
}

/** What the parser makes of values that are written without an operator. */
export const plainValueOperators: OperatorTable = {
  /** Strings at a field. */
  loose: { test: looseTest },
  /** A string at the top. */
  text: { test: textTest },
  /** Any other value at a field. It is a leaf of its own only for the user's comparator. */
  value: {
    expand: (entries: unknown[], scope) =>
      scope.parser.settings.customComparator
        ? leaf(scope, 'value', snapshot(entries))
        : entries.length === 1 && !isRegExp(entries[0])
          ? equalityLeaf('$eq', entries[0], scope)
          : equalityLeaf('$in', entries, scope),
    test: (entries: unknown[], context) => {
      const matchesRegExp = equalsAny(entries.filter(isRegExp), context, true);
      const compares = comparatorTest(
        entries.filter((entry) => !isRegExp(entry)),
        context,
      );
      return (value) => matchesRegExp(value) || compares(value);
    },
  },
};
