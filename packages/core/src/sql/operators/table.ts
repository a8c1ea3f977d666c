import type { LeafOperatorName } from '../../operators/table.ts';
import { refuseUserCode } from '../errors.ts';
import { ageSql } from './age.ts';
import { allSql, containedBySql, containsSql, elemMatchSql, sizeSql } from './arrays.ts';
import { rangeSql } from './comparison.ts';
import { dayOfWeekSql, fromNowSql, timeOfDaySql } from './dates.ts';
import { decidedByType, isEmptySql } from './element.ts';
import { equalsAnySql, inSql } from './equality.ts';
import { boxSql, nearSql, polygonSql } from './geo.ts';
import { modSql } from './numbers.ts';
import { hasLiteralSql, hasTextSql, matchesSql, patternSql } from './text/patterns.ts';
import { regexSql } from './text/regex.ts';
import { searchSql } from './text/search.ts';
import {
  forArrays,
  forNumbers,
  forPoints,
  forScalars,
  forStrings,
  type Refusal,
  type Translation,
} from './translation.ts';

/** Every operator that can stand in a leaf needs an entry, so that none is left out by accident. */
export type SqlOperatorTable = Readonly<Record<LeafOperatorName, Translation | Refusal>>;

/** A function, so that a bundler can drop the table with all the calls in it. */
const createTable = (): SqlOperatorTable => ({
  $eq: (value, operand, context) => equalsAnySql(value, [operand], context),
  $in: inSql,
  $gt: forScalars((value, low, context) => rangeSql(value, { low, strict: true }, context)),
  $gte: forScalars((value, low, context) => rangeSql(value, { low }, context)),
  $lt: forScalars((value, high, context) => rangeSql(value, { high, strict: true }, context)),
  $lte: forScalars((value, high, context) => rangeSql(value, { high }, context)),
  $between: forScalars((value, [low, high]: unknown[], context) => rangeSql(value, { low, high }, context)),
  $mod: forNumbers(modSql),

  matches: forStrings(matchesSql),
  hasText: hasTextSql,
  $search: searchSql,
  $startsWith: forStrings((text, literal: string, context) => hasLiteralSql(text, literal, 'start', context)),
  $endsWith: forStrings((text, literal: string, context) => hasLiteralSql(text, literal, 'end', context)),
  $like: forStrings((text, pattern: string, context) => patternSql(text, pattern, { caseSensitive: true }, context)),
  $ilike: forStrings((text, pattern: string, context) => patternSql(text, pattern, { caseSensitive: false }, context)),
  $regex: forStrings(regexSql),

  $contains: containsSql,
  $all: forArrays(allSql),
  $containedBy: forArrays(containedBySql),
  $size: forArrays(sizeSql),
  $elemMatch: forArrays(elemMatchSql),

  $exists: decidedByType,
  $type: decidedByType,
  $isEmpty: isEmptySql,

  $near: forPoints(nearSql),
  $geoBox: forPoints(boxSql),
  $geoPolygon: forPoints(polygonSql),

  msFromNow: forScalars(fromNowSql),
  $dayOfWeek: forScalars(dayOfWeekSql),
  $timeOfDay: forScalars(timeOfDaySql),
  $age: forScalars(ageSql),

  $where: { refuse: () => refuseUserCode('A function') },
  satisfies: { refuse: () => refuseUserCode('A function') },
  passes: { refuse: ([name]: [string]) => refuseUserCode(`Your operator ${name}`) },
  comparesTo: { refuse: () => refuseUserCode('customComparator') },
});

export const SQL_OPERATORS: SqlOperatorTable = /* @__PURE__ */ createTable();
