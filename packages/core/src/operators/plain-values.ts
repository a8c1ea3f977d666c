import { show } from '../base/print.ts';
import { isArray, isRegExp, isString } from '../base/values.ts';
import { anyText, anyValue } from '../expression/lookup.ts';
import type { OperatorTable, Test, TestContext } from '../expression/operator.ts';
import { foldFor, hasWildcards, patternTest, regexTest, unescapePattern } from './patterns.ts';
import { settled } from './promises.ts';
import { searchableText } from './search-terms.ts';

/** The user's comparator gets elements and not arrays, and a missing value only where it is compared with `null`. */
function comparatorTest(entries: readonly unknown[], { settings }: TestContext): Test {
  const tests = entries.map((entry): Test => {
    if (isRegExp(entry)) return regexTest(entry);
    return (value) => (value !== undefined || entry === null) && settled(settings.customComparator!(value, entry), '');
  });
  return (value) => !isArray(value) && tests.some((test) => test(value));
}

function literalsTest(literals: readonly string[], context: TestContext): Test {
  if (context.settings.customComparator) return comparatorTest(literals, context);
  const fold = foldFor(context.settings.caseSensitive);
  const folded = new Set(literals.map(fold));
  // Folding keeps the length, so most values are ruled out without being folded.
  const lengths = new Set(literals.map(({ length }) => length));
  return (value) => isString(value) && lengths.has(value.length) && folded.has(fold(value));
}

function matchesTest(entries: readonly string[], context: TestContext): Test {
  const tests = entries.filter(hasWildcards).map((pattern) => patternTest(pattern, context.settings.caseSensitive));
  const literals = entries.filter((entry) => !hasWildcards(entry)).map(unescapePattern);
  if (literals.length > 0) tests.push(literalsTest(literals, context));
  return tests.length === 1 ? tests[0]! : (value) => tests.some((test) => test(value));
}

function hasTextTest(pattern: string, { settings }: TestContext): Test {
  const fold = foldFor(settings.caseSensitive);
  const wanted = fold(unescapePattern(pattern));
  const fitsPattern = hasWildcards(pattern) ? patternTest(pattern, settings.caseSensitive) : undefined;
  // Folding keeps the length, so shorter text need not be folded.
  const isFoundIn = (text: string): boolean =>
    (text.length >= wanted.length && fold(text).includes(wanted)) || (fitsPattern !== undefined && fitsPattern(text));
  // Spelling out a number is slow, and most text cannot occur in one.
  const mayBeInNumber = /^[\d.e%_+-]*$/i.test(pattern);
  return (value) => {
    if (isString(value)) return isFoundIn(value);
    const digits = mayBeInNumber ? searchableText(value) : undefined;
    return digits !== undefined && isFoundIn(digits);
  };
}

const labelOfValues = (values: readonly unknown[]): string => `is ${show(values.length === 1 ? values[0] : values)}`;

/** What the parser makes of values that are written without an operator. */
export const plainValueOperators = {
  /** Strings at a field. */
  matches: {
    takes: 'patterns',
    label: labelOfValues,
    test: matchesTest,
    lookup: (_entries, { settings }) => (settings.customComparator ? undefined : anyText()),
  },
  /** Other values at a field, where there is a `customComparator`. Without one they are `$in`. */
  comparesTo: { takes: 'values', label: labelOfValues, test: comparatorTest },
  /** A string at the top. */
  hasText: { label: (text: string) => `has ${show(text)}`, test: hasTextTest, lookup: anyValue },
} satisfies OperatorTable;
