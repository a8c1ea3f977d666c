import { walker } from '../compile/walk.ts';
import { isDateType, type DeclaredField, type Reader, type ValueTests } from '../expression/declaration.ts';
import type { Lookup } from '../expression/lookup.ts';
import type { Test } from '../expression/operator.ts';
import type { Path } from '../expression/path.ts';
import { computedValueReader, rowCleaner } from './clean-row.ts';
import { isBlankText, isObviouslyClean, valueConverter } from './convert.ts';
import { orderingOf } from './order.ts';
import { follow, names } from './paths.ts';

/** All that decides how a field's values are read and ordered. */
const keyOfField = ({ path, type, isList, values, get }: DeclaredField): unknown => [
  path,
  type,
  isList,
  values?.map(({ value }) => value),
  get,
];

/** Text in one of the two commonest ISO forms is a date as it stands, or none at all. */
const needsNoConverting = (text: string): boolean =>
  text[4] === '-' && (text.length === 10 || (text[10] === 'T' && text.endsWith('Z') && text[text.length - 2] !== ' '));

/**
 * Most values are clean, and converting them would cost as much as testing them. Where a test fails for a missing value
 * anyway, a value of the right kind is tested as it is.
 */
function shortcuts(
  { type }: DeclaredField,
  tests: ValueTests,
  lookup: Lookup | undefined,
  testAny: Test,
): Partial<ValueTests> {
  const { testNumber, testString } = tests;
  const isValueList = lookup?.kind === 'values' && !lookup.values.includes(null);
  if (type === 'number' && isValueList) return { testNumber };
  if (type === 'text' && isValueList) return { testString };
  if (type === 'text' && lookup?.kind === 'text') {
    return { testString: (text) => testString(text) && !isBlankText(text as string) };
  }
  if (isDateType(type) && lookup?.kind === 'dates') {
    return { testString: (text) => (needsNoConverting(text as string) ? testString(text) : testAny(text)) };
  }
  return {};
}

/** For a path that names a field which the row holds. */
export function storedReader(path: Path, field: DeclaredField): Reader {
  const { type } = field;
  const isWholeList = field.isList && follow(field, path)!.ofPath.length === 0;
  const convert = valueConverter(type, isWholeList);
  return {
    key: keyOfField(field),
    field,
    walker: (visit) => walker(path, (value, inArray) => visit(convert(value), inArray)),
    converting(tests, lookup) {
      const testConverted = tests.testAny;
      const testAny: Test = (value) =>
        testConverted(!isWholeList && isObviouslyClean(value, type) ? value : convert(value));
      const quick = isWholeList ? {} : shortcuts(field, tests, lookup, testAny);
      return { testNumber: testAny, testString: testAny, testAny, ...quick };
    },
    ordering: orderingOf(field),
  };
}

/** For a path that names a computed field, or something in its value. */
export function computedReader(path: Path, field: DeclaredField): Reader {
  const read = computedValueReader(field);
  const isExact = names(path, field);
  return {
    key: keyOfField(field),
    field: isExact ? field : undefined,
    walker(visit) {
      const walk = walker(path.slice(field.path.length), visit);
      return (row) => walk(read(row));
    },
    ordering: isExact ? orderingOf(field) : undefined,
  };
}

/** For a path that meets declared fields without naming one. */
export function cleaningReader(path: Path, fields: readonly DeclaredField[]): Reader {
  return {
    key: fields.map(keyOfField),
    field: undefined,
    walker(visit) {
      const clean = rowCleaner(fields);
      const walk = walker(path, visit);
      return (row) => walk(clean(row));
    },
  };
}
