import {
  definedKeys,
  isArray,
  isDate,
  isFunction,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
  type Fields,
} from '../../base/values.ts';
import { isDateLike, isDateOnly } from '../../base/dates.ts';
import { sameDate } from './dates.ts';
import { all, any, constant, FALSE, unsupported, type Sql } from '../syntax/fragments.ts';
import { numberIn } from './numbers.ts';
import { regexSql } from './text/regex.ts';
import type { Cases, Context, Scalar, Slot, Value } from '../values/slot.ts';
import { stringOf } from './text/patterns.ts';

function among(sql: Sql, entries: readonly unknown[], type: string, context: Context): Sql {
  if (entries.length === 1) return `${sql} = ${context.parameter(entries[0], type)}`;
  return entries.length ? `${sql} = ANY(${context.parameter(entries, `${type}[]`)})` : FALSE;
}

function scalarEquals(value: Scalar, entries: readonly unknown[], context: Context): Sql {
  const { kind, sql } = value;
  const dates = entries.filter(isDate);
  switch (kind) {
    case 'boolean':
      return among(
        sql,
        entries.filter((entry) => typeof entry === 'boolean'),
        'boolean',
        context,
      );
    case 'number':
      return numberIn(
        sql,
        [...entries.filter((entry) => typeof entry === 'number' || typeof entry === 'bigint'), ...dates.map(Number)],
        context,
      );
    case 'text':
      return any([among(sql, entries.filter(isString), 'text', context), sameDate(value, dates, context)]);
    case 'date': {
      const days = entries.filter((entry) => isDateOnly(entry) && isDateLike(entry) && !entry.startsWith('0000'));
      return any([among(sql, days, 'date', context), sameDate(value, dates, context)]);
    }
    case 'timestamp':
      return sameDate(value, entries.filter(isDateLike), context);
  }
}

/** The cases in which what stands at a place, taken whole, equals an operand. */
export const equalling = (operand: unknown, context: Context): Cases => ({
  missing: FALSE,
  null: constant(operand == null),
  value: (value) => equalsAnySql(value, [operand], context),
});

function structureEquals(value: Value, operand: unknown, context: Context): Sql {
  const partEquals = (part: Slot | undefined, wanted: unknown): Sql =>
    wanted === undefined ? FALSE : (part?.when(equalling(wanted, context)) ?? FALSE);
  if (value.kind === 'list' && isArray(operand)) {
    return all([
      `${value.length} = ${context.parameter(operand.length, 'int')}`,
      ...operand.map((entry, at) => partEquals(value.at(at), entry)),
    ]);
  }
  if (value.kind !== 'object' || !isPlainObject(operand)) return FALSE;
  const keys = definedKeys(operand);
  return all([value.hasKeyCount(keys.length), ...keys.map((key) => partEquals(value.field(key), operand[key]))]);
}

/** As `equalsAny` in memory. */
export function equalsAnySql(value: Value, entries: readonly unknown[], context: Context, matchRegExps?: boolean): Sql {
  if (entries.some((entry) => isObject(entry) && isFunction((entry as Fields).equals))) {
    unsupported('An object with an equals method', 'Pass the string or number that it stands for');
  }
  if (!('sql' in value)) return any(entries.map((entry) => structureEquals(value, entry, context)));
  const text = matchRegExps && stringOf(value);
  return any([
    scalarEquals(value, entries, context),
    ...(text ? entries.filter(isRegExp).map((pattern) => regexSql(text, pattern, context)) : []),
  ]);
}
