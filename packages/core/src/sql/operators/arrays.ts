import { isString } from '../../base/values.ts';
import type { Path } from '../../expression/path.ts';
import { and, constant, FALSE, negate, type Sql } from '../syntax/fragments.ts';
import { scalarSlot } from '../values/column-slots.ts';
import { testAtPath, type ArrayValue, type Cases, type Context, type Slot, type Value } from '../values/slot.ts';
import { stringOf } from '../values/strings.ts';
import { equalityCases, equalsAnySql } from './equality.ts';
import { equalsLiteralSql, hasLiteralSql } from './text/patterns.ts';
import type { LeafContext } from './translation.ts';

/** The test that an element equals an operand. One that its declared type cannot hold equals `null`. */
function elementCases(operand: unknown, context: Context): Cases {
  const equals = equalityCases(operand, context);
  return { ...equals, unreadable: equals.null };
}

/** Looks for a substring in text, or an element in an array. Case counts if the settings say so. */
export function containsSql(value: Value, operand: unknown, context: Context): Sql {
  if (value.kind !== 'array') {
    const text = stringOf(value);
    return text && isString(operand) ? hasLiteralSql(text, operand, 'anywhere', context) : FALSE;
  }
  const equals = elementCases(operand, context);
  const isWanted = (element: Value): Sql => {
    const text = stringOf(element);
    return text && isString(operand) ? equalsLiteralSql(text, [operand], context) : equals.value(element);
  };
  return value.some((element) => element.test({ ...equals, value: isWanted }));
}

export function allSql(array: ArrayValue, entries: readonly unknown[], context: Context): Sql {
  if (entries.length === 0) return FALSE;
  const isElement = (entry: unknown): Sql => array.some((element) => element.test(elementCases(entry, context)));
  return and(entries.map(isElement));
}

/** `$all` for a path that goes through an array, such as `parts.name`: each entry is one of the values found there. */
export function allAmongGathered(slot: Slot, path: Path, entries: readonly unknown[], context: Context): Sql {
  if (entries.length === 0) return FALSE;
  const isGathered = (entry: unknown): Sql => {
    const equals = equalityCases(entry, context);
    const equalsInArray = (inArray: Sql): Cases => ({
      missing: FALSE,
      null: and([inArray, equals.null]),
      unreadable: and([inArray, equals.null]),
      value: (value) => and([inArray, equals.value(value)]),
    });
    return testAtPath(slot, path, equalsInArray, FALSE);
  };
  return and(entries.map(isGathered));
}

export function containedBySql(array: ArrayValue, entries: readonly unknown[], context: Context): Sql {
  const isEntry: Cases = {
    missing: FALSE,
    null: constant(entries.includes(null)),
    unreadable: constant(entries.includes(null)),
    value: (value) => equalsAnySql(value, entries, context),
  };
  const hasOtherElement = array.some((element) => negate(element.test(isEntry)));
  return negate(hasOtherElement);
}

export const sizeSql = (array: ArrayValue, _operand: unknown, context: LeafContext): Sql =>
  context.translateInner(scalarSlot(array.length, 'number'));

export const elemMatchSql = (array: ArrayValue, _operand: unknown, context: LeafContext): Sql =>
  array.some(context.translateInner);
