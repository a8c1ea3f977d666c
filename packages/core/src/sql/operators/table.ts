import { operatorTest } from '../../compile/predicate.ts';
import type { Condition, Leaf } from '../../expression/condition.ts';
import { isString } from '../../base/values.ts';
import { isDateLike } from '../../base/dates.ts';
import { windowFrom } from '../../operators/datetime.ts';
import { ageSql } from './age.ts';
import { dateRange, dayOfWeekSql, timeOfDaySql } from './dates.ts';
import { equalling, equalsAnySql } from './equality.ts';
import { all, constant, FALSE, negate, TRUE, type Sql } from '../syntax/fragments.ts';
import { boxSql, nearSql, polygonSql } from './geo.ts';
import { modSql, numberRange } from './numbers.ts';
import { regexSql } from './text/regex.ts';
import type { Context, List, Scalar, Slot, Value } from '../values/slot.ts';
import { scalarSlot } from '../values/table-slots.ts';
import {
  equalsLoosely,
  hasTextSql,
  literalSql,
  looseSql,
  patternSql,
  searchableOf,
  searchSql,
  stringOf,
  textRange,
} from './text/patterns.ts';

/** A leaf in translation. `translate` is for its inner condition. */
export interface Job extends Context {
  readonly leaf: Leaf;
  readonly translate: (condition: Condition, slot: Slot) => Sql;
}

/** An operator's test of one value, taken whole. */
type Translation<Operand = never, Of = Value> = (value: Of, operand: Operand, job: Job) => Sql;

const ofScalar =
  <Operand>(translation: Translation<Operand, Scalar>): Translation<Operand> =>
  (value, operand, job) =>
    'sql' in value ? translation(value, operand, job) : FALSE;

const ofList =
  <Operand>(translation: Translation<Operand, List>): Translation<Operand> =>
  (value, operand, job) =>
    value.kind === 'list' ? translation(value, operand, job) : FALSE;

const ofString = <Operand>(translation: Translation<Operand, Sql>): Translation<Operand> =>
  ofScalar((value, operand: Operand, job) => {
    const text = stringOf(value);
    return text ? translation(text, operand, job) : FALSE;
  });

const ofSearchable = <Operand>(
  wanted: (operand: Operand) => string,
  translation: Translation<Operand, Sql>,
): Translation<Operand> =>
  ofScalar((value, operand: Operand, job) => {
    const text = searchableOf(value, wanted(operand));
    return text ? translation(text, operand, job) : FALSE;
  });

function rangeSql(value: Scalar, ends: readonly unknown[], strict: boolean, job: Job): Sql {
  const given = ends.filter((end) => end !== undefined);
  if (given.every(isDateLike)) return dateRange(value, ends, strict, job);
  if (!isString(given[0]))
    return value.kind === 'number' ? numberRange(value.sql, ends as number[], strict, job) : FALSE;
  const text = stringOf(value);
  return text ? textRange(text, ends as string[], strict, job) : FALSE;
}

const SAMPLES = (): Record<Value['kind'], unknown> => ({
  number: 0,
  text: '',
  date: '',
  boolean: false,
  timestamp: new Date(0),
  list: [],
  object: {},
});

/** For a test that depends on the type alone, the operator's own test of any value of that type decides. */
const byType: Translation = (value, _, job) => constant(operatorTest(job.leaf, job)(SAMPLES()[value.kind]));

function isEmptySql(value: Value): Sql {
  if (value.kind === 'list') return negate(value.some(() => TRUE));
  if (value.kind === 'object') return value.hasKeyCount(0);
  return value.kind === 'text' ? `${value.sql} = ''` : FALSE;
}

const hasElement = (list: List, operand: unknown, job: Job): Sql =>
  list.some((element) => element.when(equalling(operand, job)));

/** By the name of a leaf's operator. One that is absent calls the user's code, which cannot run in a database. */
export const translations = (): Record<string, Translation> => ({
  $eq: (value, operand, job) => equalsAnySql(value, [operand], job),
  $in: (value, entries, job) => equalsAnySql(value, entries, job, true),
  $gt: ofScalar((value, end, job) => rangeSql(value, [end], true, job)),
  $gte: ofScalar((value, end, job) => rangeSql(value, [end], false, job)),
  $lt: ofScalar((value, end, job) => rangeSql(value, [undefined, end], true, job)),
  $lte: ofScalar((value, end, job) => rangeSql(value, [undefined, end], false, job)),
  $between: ofScalar((value, ends: unknown[], job) => rangeSql(value, ends, false, job)),
  $mod: ofScalar((value, operand: [number, number], job) =>
    value.kind === 'number' ? modSql(value.sql, operand, job) : FALSE,
  ),

  matches: ofString(looseSql),
  hasText: ofSearchable((pattern: string) => pattern, hasTextSql),
  $search: ofSearchable((term) => term.text, searchSql),
  $startsWith: ofString((text, literal: string, job) => literalSql(text, literal, '#%', job)),
  $endsWith: ofString((text, literal: string, job) => literalSql(text, literal, '%#', job)),
  $like: ofString((text, pattern: string, job) => patternSql(text, pattern, true, job)),
  $ilike: ofString((text, pattern: string, job) => patternSql(text, pattern, false, job)),
  $regex: ofString(regexSql),
  $contains: (value, operand: unknown, job) => {
    if (value.kind !== 'list')
      return isString(operand) ? ofString((text) => literalSql(text, operand, '%#%', job))(value, operand, job) : FALSE;
    const cases = equalling(operand, job);
    const isWanted = (one: Value): Sql => {
      const text = isString(operand) && 'sql' in one && stringOf(one);
      return text ? equalsLoosely(text, [operand], job) : cases.value(one);
    };
    return value.some((element) => element.when({ ...cases, value: isWanted }));
  },

  $all: ofList((list, entries: unknown[], job) =>
    entries.length ? all(entries.map((entry) => hasElement(list, entry, job))) : FALSE,
  ),
  $containedBy: ofList((list, entries: unknown[], job) => {
    const isEntry = {
      missing: FALSE,
      null: constant(entries.includes(null)),
      value: (one: Value) => equalsAnySql(one, entries, job),
    };
    return negate(list.some((element) => negate(element.when(isEntry))));
  }),
  $size: ofList((list, _, job) => job.translate(job.leaf.inner!, scalarSlot(list.length, 'number'))),
  $elemMatch: ofList((list, _, job) => list.some((element) => job.translate(job.leaf.inner!, element))),

  $exists: byType,
  $type: byType,
  $isEmpty: isEmptySql,

  $near: nearSql,
  $geoBox: boxSql,
  $geoPolygon: polygonSql,

  msFromNow: ofScalar((value, duration: number, job) => dateRange(value, windowFrom(job.now(), duration), false, job)),
  $dayOfWeek: ofScalar(dayOfWeekSql),
  $timeOfDay: ofScalar(timeOfDaySql),
  $age: ofScalar((value, _, job) => ageSql(value, job.leaf, job)),
});
