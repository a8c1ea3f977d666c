import type { OperatorTable, Test, TestContext } from '../expression/operator.ts';
import { isArray, isRegExp, isString } from '../base/values.ts';
import { foldFor, hasWildcards, patternTest, regexTest, unescapePattern } from './patterns.ts';
import { searchableText } from './search-terms.ts';

/** The user's comparator sees elements and not arrays, and a missing value only where it is compared with `null`. */
function comparatorTest(entries: readonly unknown[], { settings }: TestContext): Test {
  const tests = entries.map((entry): Test =>
    isRegExp(entry)
      ? regexTest(entry)
      : (value) => (value !== undefined || entry === null) && settings.customComparator!(value, entry),
  );
  return (value) => !isArray(value) && tests.some((test) => test(value));
}

/** What the parser makes of values that are written without an operator. */
export const plainValueOperators: OperatorTable = {
  /** Strings at a field. */
  matches: {
    test: (entries: string[], context) => {
      const fold = foldFor(context.settings.caseSensitive);
      const tests = entries.filter(hasWildcards).map((pattern) => patternTest(pattern, context.settings.caseSensitive));
      const literals = entries.filter((entry) => !hasWildcards(entry)).map(unescapePattern);
      const folded = new Set(literals.map(fold));
      // Folding keeps the length, so most values are ruled out without being folded.
      const lengths = new Set(literals.map(({ length }) => length));
      if (literals.length) {
        tests.push(
          context.settings.customComparator
            ? comparatorTest(literals, context)
            : (value) => isString(value) && lengths.has(value.length) && folded.has(fold(value)),
        );
      }
      return tests.length > 1 ? (value) => tests.some((test) => test(value)) : tests[0]!;
    },
  },
  /** Other values at a field, where there is a `customComparator`. Without one they are `$in`. */
  comparesTo: { test: comparatorTest },
  /** A string at the top. */
  hasText: {
    test: (pattern: string, { settings }) => {
      const fold = foldFor(settings.caseSensitive);
      const wanted = fold(unescapePattern(pattern));
      const fits = hasWildcards(pattern) && patternTest(pattern, settings.caseSensitive);
      // Spelling out a number is slow, and most text cannot occur in one.
      const skipsNumbers = /[^\d.e%_+-]/i.test(pattern);
      return (value) => {
        const text = isString(value) ? value : skipsNumbers ? undefined : searchableText(value);
        return text !== undefined && (fold(text).includes(wanted) || (fits && fits(text)));
      };
    },
  },
};
