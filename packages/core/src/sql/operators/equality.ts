import { listIn } from '../../base/collections.ts';
import { isDateLike, isDateOnly } from '../../base/dates.ts';
import { isDecimal, plainValue } from '../../base/value-objects.ts';
import {
  definedKeys,
  isDate,
  isFunction,
  isNullish,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
} from '../../base/values.ts';
import { unsupported } from '../errors.ts';
import { and, constant, FALSE, or, type Sql } from '../syntax/fragments.ts';
import {
  isScalar,
  type ArrayValue,
  type Cases,
  type Context,
  type ObjectValue,
  type Scalar,
  type Slot,
  type Value,
} from '../values/slot.ts';
import { stringOf } from '../values/strings.ts';
import { dateInSql } from './dates.ts';
import { decimalInSql } from './decimals.ts';
import { numberInSql } from './numbers.ts';
import { regexSql } from './text/regex.ts';

/** The condition that a value, taken whole, equals one of the entries. */
export function equalsAnySql(value: Value, given: readonly unknown[], context: Context): Sql {
  const decimals = given.filter(isDecimal);
  const entries = given.filter((entry) => !isDecimal(entry)).map(plainValue);
  if (entries.some((entry) => isObject(entry) && isFunction(entry.equals))) {
    unsupported('An object with an equals method', 'Pass the string or number that it stands for');
  }
  if (isScalar(value)) {
    return or([scalarEqualsAny(value, entries, context), decimalInSql(value, decimals, context)]);
  }
  if (value.kind === 'array') return or(entries.map((entry) => arrayEquals(value, entry, context)));
  return or(entries.map((entry) => objectEquals(value, entry, context)));
}

/** As `equalsAnySql`, but a RegExp among the entries matches text. */
export function inSql(value: Value, entries: readonly unknown[], context: Context): Sql {
  const equals = equalsAnySql(value, entries, context);
  const text = stringOf(value);
  if (!text) return equals;
  return or([equals, ...entries.filter(isRegExp).map((pattern) => regexSql(text, pattern, context))]);
}

/** The test that what a slot holds, taken whole, equals an operand. */
export const equalityCases = (operand: unknown, context: Context): Cases => ({
  missing: FALSE,
  null: constant(isNullish(operand)),
  value: (value) => equalsAnySql(value, [operand], context),
});

const isBoolean = (entry: unknown): entry is boolean => typeof entry === 'boolean';

const isNumber = (entry: unknown): entry is number | bigint => typeof entry === 'number' || typeof entry === 'bigint';

/** ISO text that a `date` column can hold. PostgreSQL has no year 0. */
const isStorableDay = (entry: unknown): boolean => isDateOnly(entry) && isDateLike(entry) && !entry.startsWith('0000');

/** Only the entries that can equal a value of the type are sent: PostgreSQL would refuse or convert the others. */
function scalarEqualsAny(value: Scalar, entries: readonly unknown[], context: Context): Sql {
  const { kind, sql } = value;
  const dates = entries.filter(isDate);
  switch (kind) {
    case 'boolean':
      return isAmong(sql, entries.filter(isBoolean), 'boolean', context);
    case 'number':
      return numberInSql(sql, [...entries.filter(isNumber), ...dates.map(Number)], context);
    case 'text':
      return or([isAmong(sql, entries.filter(isString), 'text', context), dateInSql(value, dates, context)]);
    case 'date':
      return or([isAmong(sql, entries.filter(isStorableDay), 'date', context), dateInSql(value, dates, context)]);
    case 'timestamp':
      return dateInSql(value, entries.filter(isDateLike), context);
  }
}

function isAmong(sql: Sql, entries: readonly unknown[], type: string, context: Context): Sql {
  if (entries.length === 0) return FALSE;
  if (entries.length === 1) return `${sql} = ${context.parameter(entries[0], type)}`;
  return `${sql} = ANY(${context.parameter(entries, `${type}[]`)})`;
}

function arrayEquals(array: ArrayValue, given: unknown, context: Context): Sql {
  const operand = listIn(given);
  if (!operand) return FALSE;
  return and([
    `${array.length} = ${context.parameter(operand.length, 'int')}`,
    ...operand.map((entry, index) => slotEquals(array.at(index), entry, context)),
  ]);
}

function objectEquals(object: ObjectValue, operand: unknown, context: Context): Sql {
  if (!isPlainObject(operand)) return FALSE;
  const keys = definedKeys(operand);
  return and([
    object.hasKeyCount(keys.length),
    ...keys.map((key) => slotEquals(object.field(key), operand[key], context)),
  ]);
}

function slotEquals(slot: Slot | undefined, operand: unknown, context: Context): Sql {
  if (!slot || operand === undefined) return FALSE;
  return slot.test(equalityCases(operand, context));
}
