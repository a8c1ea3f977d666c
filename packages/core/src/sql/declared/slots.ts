// Values are converted on their way from a slot to an operator, so that no operator knows of declarations.
import { isString } from '../../base/values.ts';
import type { ValueType as DeclaredType } from '../../expression/declaration.ts';
import type { Path } from '../../expression/path.ts';
import { unsupported } from '../errors.ts';
import { and, FALSE, ifElse, or, TRUE, type Sql } from '../syntax/fragments.ts';
import { withValue } from '../syntax/with-value.ts';
import { scalarSlot } from '../values/column-slots.ts';
import { jsonSlot } from '../values/json-slots.ts';
import {
  deepCases,
  type ArrayValue,
  type Cases,
  type Context,
  type ObjectValue,
  type Scalar,
  type Slot,
  type Value,
} from '../values/slot.ts';
import { convert, convertingFieldAt, isBlank } from './conversions.ts';
import { cleanCoordinates, isPoint, pointInText } from './points.ts';

/** In a path, this is a position in an array, and none that a field can be declared at. */
const SOME_POSITION = '00';

/** PostgreSQL holds no such key, so only a `*` in a declaration stands for it. */
const SOME_KEY = '\0';

/** A slot whose values, and those below it, reach the operators as the declaration has them. */
export function declaredSlot(slot: Slot, path: Path, context: Context): Slot {
  if (!context.settings.fields) return slot;
  return {
    test: (cases) => slot.test(convertingCases(cases, path, context)),
    testBelow: (rest, casesAtEnd, inArray) =>
      slot.testBelow(rest, (isInArray) => convertingCases(casesAtEnd(isInArray), [...path, ...rest], context), inArray),
  };
}

/** The columns of a group convert their own values, so only a type for the whole of it counts, such as a point. */
export function declaredGroupSlot(slot: Slot, path: Path, context: Context): Slot {
  if (!convertingFieldAt(path, context)) return slot;
  return { ...slot, test: (cases) => slot.test(convertingCases(cases, path, context)) };
}

function convertingCases(cases: Cases, path: Path, context: Context): Cases {
  if (!context.settings.fields?.readerFor(path)) return cases;
  const field = convertingFieldAt(path, context);
  const isWholeList = field?.isList && convertingFieldAt(path.slice(0, -1), context) !== field;
  const lone: Cases = {
    ...(isWholeList ? { null: cases.null, value: (value) => cases.value(listOfOne(value)) } : cases),
    missing: cases.unreadable ?? cases.missing,
  };
  const test = (value: Value): Sql => {
    if (value.kind === 'array') return cases.value(declaredArray(value, path, context));
    if (!field) return cases.value(value.kind === 'object' ? declaredObject(value, path, context) : value);
    if (field.type === 'point') return testPoint(value, lone, context);
    return value.kind === 'object' ? lone.missing : testScalar(value, field.type, lone, context);
  };
  return { ...cases, value: test };
}

/** A value of the declared type is tested as it is, so that its column can use an index. */
function testScalar(value: Scalar, type: DeclaredType, cases: Cases, context: Context): Sql {
  if (value.kind === 'text' && type === 'text') {
    const blank = isBlank(value.sql, context);
    const isFilled = cases.rejectsBlank ? TRUE : `NOT ${blank}`;
    return or([and([cases.value(value), isFilled]), and([blank, cases.missing])]);
  }
  if (value.kind === 'number' && type === 'number') {
    // NaN is missing. It passes no test that reads the number, so only a constant needs a guard.
    const holds = cases.value(value);
    const isNaN = `${value.sql} = 'NaN'::float8`;
    return or([holds === TRUE ? `NOT ${isNaN}` : holds, and([isNaN, cases.missing])]);
  }
  const options = convert(value, type, context);
  if (options[0] === value) return cases.value(value);
  const holds = options.map(({ kind, sql }) =>
    withValue(sql, context, (converted) => and([`${converted} IS NOT NULL`, cases.value({ kind, sql: converted })])),
  );
  const isMissing = and([`${value.sql} IS NOT NULL`, ...options.map(({ sql }) => `${sql} IS NULL`)]);
  return or([...holds, and([isMissing, cases.missing])]);
}

function testPoint(value: Scalar | ObjectValue, cases: Cases, context: Context): Sql {
  if (value.kind === 'object') {
    const point = cleanCoordinates(value, context);
    if (!point) return cases.missing;
    return ifElse(isPoint(point), cases.value({ ...value, coordinates: () => point }), cases.missing);
  }
  const holds =
    value.kind === 'text'
      ? withValue(pointInText(value.sql, context), context, (json) => jsonSlot(json, context).test(cases))
      : cases.missing;
  return and([`${value.sql} IS NOT NULL`, holds]);
}

/** Where a list is declared, a lone value is a list of one. */
function listOfOne(value: Value): ArrayValue {
  const element: Slot = {
    test: (cases) => cases.value(value),
    testBelow: () => unsupported('A path into a lone value of a declared list', 'Store it in an array'),
  };
  const absent = scalarSlot('NULL', 'text', FALSE);
  return { kind: 'array', length: '1', some: (test) => test(element), at: (index) => (index === 0 ? element : absent) };
}

function declaredArray(array: ArrayValue, path: Path, context: Context): ArrayValue {
  return {
    ...array,
    some: (test, options) =>
      array.some((element) => test(declaredSlot(element, [...path, SOME_POSITION], context)), options),
    at: (index) => declaredSlot(array.at(index), [...path, String(index)], context),
  };
}

/** The keys of the object at a path that lead to declared fields. */
function declaredKeysAt(path: Path, { settings }: Context): string[] {
  if (settings.fields!.readerFor([...path, SOME_KEY])) {
    unsupported('A search of JSON that is declared with a *', 'Name the fields to search');
  }
  const keys = settings.fields!.inside(path)?.fields.map((field) => field.path[0]) ?? [];
  return [...new Set(keys.filter(isString))];
}

function declaredObject(object: ObjectValue, path: Path, context: Context): ObjectValue {
  const field = (key: string): Slot | undefined => {
    const slot = object.field(key);
    return slot && declaredSlot(slot, [...path, key], context);
  };
  return {
    ...object,
    field,
    someDescendant(cases, levels) {
      const keys = declaredKeysAt(path, context);
      const inDeclared = keys.map((key) => field(key)?.test(deepCases(cases, levels - 1)) ?? FALSE);
      return or([(object.without?.(keys) ?? object).someDescendant(cases, levels), ...inDeclared]);
    },
  };
}
