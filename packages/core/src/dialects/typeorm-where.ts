import { checkConditionCount, checkPatternLength } from '../expression/limits.ts';
import { listOf, STRING, validator } from '../expression/validators.ts';
import { isArray, isPlainObject, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atField, notAnArray, nothing } from './build.ts';
import { copyValue, ENDS, ORDERABLE, PLAIN_OBJECT, SCALAR } from './operands.ts';
import { check, invalid, lookUp, readEach, readKeys, top, unsupported, type Place } from './place.ts';

/** A `typeorm-where` filter: conditions by column or relation, or an array of alternatives. */
export type TypeormWhere = Readonly<Record<string, unknown>> | readonly Readonly<Record<string, unknown>>[];

/** A condition in SQL's logic, where a comparison with NULL neither holds nor fails. */
interface Verdict {
  readonly holds: Fields;
  readonly fails: Fields;
  /** The verdict on NULL, which is every column of a related row that does not exist. */
  readonly onNull?: boolean | undefined;
}

type Operator = (operand: unknown, place: Place) => Verdict;

const negated = ({ holds, fails, onNull }: Verdict): Verdict => ({
  holds: fails,
  fails: holds,
  onNull: onNull === undefined ? onNull : !onNull,
});

const every = (parts: Verdict[]): Verdict => ({
  holds: allOf(parts.map(({ holds }) => holds)),
  fails: anyOf(parts.map(({ fails }) => fails)),
  onNull: parts.some(({ onNull }) => onNull === false) ? false : parts.every(({ onNull }) => onNull) || undefined,
});

const some = (parts: Verdict[]): Verdict => negated(every(parts.map(negated)));

/** Unlike `$eq: null`, this does not hold for an array with a null in it. */
const nullValue = (): Fields => ({ $eq: null, ...notAnArray() });

const isNull = (): Verdict => ({ holds: nullValue(), fails: { $not: nullValue() }, onNull: true });

const unlessNull = (holds: Fields): Verdict => ({ holds, fails: { $nor: [nullValue(), holds] } });

const equals: Operator = (value, { at }) => (value === null ? isNull() : unlessNull({ $eq: copyValue(value, at) }));

const comparison =
  (name: string): Operator =>
  (end, { at }) => {
    check(end, ORDERABLE, at);
    return unlessNull({ [name]: copyValue(end, at) });
  };

const like =
  (name: string): Operator =>
  (pattern, { at }) => {
    check(pattern, STRING, at);
    checkPatternLength(pattern as string, at);
    // In SQL a backslash escapes any character; in Cribble it stays text before an ordinary one.
    return unlessNull({ [name]: (pattern as string).replace(/(\\[%_\\])|\\(.)/gs, '$1$2') });
  };

/** An operator on a list. A NULL in the list equals nothing, so `build` gets the other entries. */
const onList =
  (build: (entries: unknown[], hasNull: boolean) => Verdict): Operator =>
  (list, { at }) => {
    check(list, listOf(SCALAR), at);
    const entries = copyValue(list as unknown[], at);
    return build(
      entries.filter((entry) => entry !== null),
      entries.includes(null),
    );
  };

const isIn = /* @__PURE__ */ onList((entries, hasNull) => {
  if (hasNull) return { holds: { $in: entries }, fails: nothing() };
  return entries.length ? unlessNull({ $in: entries }) : some([]);
});

const IS_NULL_OPERAND = /* @__PURE__ */ validator(
  (flag) => flag === null || flag === true,
  'null or true (put it in $not for the opposite)',
);

const OPERATORS: Record<string, Operator> = {
  $equal: equals,
  $not: (condition, place) => negated(readColumn(condition, place)),
  $lessThan: /* @__PURE__ */ comparison('$lt'),
  $lessThanOrEqual: /* @__PURE__ */ comparison('$lte'),
  $moreThan: /* @__PURE__ */ comparison('$gt'),
  $moreThanOrEqual: /* @__PURE__ */ comparison('$gte'),
  $like: /* @__PURE__ */ like('$like'),
  $ilike: /* @__PURE__ */ like('$ilike'),
  $between: (ends, { at }) => {
    check(ends, ENDS, at);
    return unlessNull({ $between: copyValue(ends, at) });
  },
  $in: isIn,
  $any: isIn,
  $isNull: (flag, { at }) => {
    check(flag, IS_NULL_OPERAND, at);
    return isNull();
  },
  $arrayContains: /* @__PURE__ */ onList((entries, hasNull) =>
    unlessNull(hasNull ? nothing() : entries.length ? { $all: entries } : { $type: 'array' }),
  ),
  $arrayContainedBy: /* @__PURE__ */ onList((entries) => unlessNull({ $containedBy: entries })),
  $arrayOverlap: /* @__PURE__ */ onList((entries) => unlessNull({ $elemMatch: { $in: entries } })),
};

function readColumn(condition: unknown, place: Place): Verdict {
  if (isArray(condition)) return some(readEach(condition, place, readColumn));
  if (!isPlainObject(condition)) return equals(condition ?? null, place);
  const parts = readKeys(condition, place, (name, operand, inner) => {
    if (name === '$raw') unsupported('$raw', 'Say it with the other operators', place.at);
    const operator = lookUp(OPERATORS, name, place.at);
    return operand === undefined ? [] : operator(operand, inner);
  });
  return every(parts.flat());
}

/** What remains of a verdict where no `$not` can reach it. */
type Match = Omit<Verdict, 'fails'>;

const namesColumns = (value: unknown): boolean =>
  isPlainObject(value) && Object.keys(value).some((key) => key[0] !== '$');

/** As in a LEFT JOIN, one related row must pass, and a row that has none is joined to NULLs. */
function readRelation(where: unknown, place: Place): Match {
  const before = place.tally.count;
  const { holds, onNull } = readWhere(where, place);
  // The conditions are written twice, for a list and for a single row.
  place.tally.count += place.tally.count - before;
  checkConditionCount(place.tally.count, place.at);
  return {
    holds: anyOf([{ $elemMatch: holds }, allOf([notAnArray(), holds]), ...(onNull ? [{ $size: 0 }] : [])]),
    onNull,
  };
}

function readWhere(where: unknown, place: Place): Match {
  if (isArray(where)) {
    const options = readEach(where, place, readWhere);
    return { holds: anyOf(options.map(({ holds }) => holds)), onNull: options.some(({ onNull }) => onNull) };
  }
  check(where, PLAIN_OBJECT, place.at, 'INVALID_EXPRESSION');
  const parts = readKeys(where as Fields, place, (name, value, inner): Match | [] => {
    if (name === '$raw' || Object.hasOwn(OPERATORS, name)) {
      invalid(`needs a column of its own, as in { age: { ${name}: ... } }.`, inner.at, 'INVALID_EXPRESSION');
    }
    if (value === undefined) return [];
    const isRelation = isArray(value) ? value.some(namesColumns) : namesColumns(value);
    const { holds, onNull } = (isRelation ? readRelation : readColumn)(value, inner);
    return { holds: atField(name, holds), onNull };
  }).flat();
  return { holds: allOf(parts.map(({ holds }) => holds)), onNull: parts.every(({ onNull }) => onNull) };
}

/**
 * Turns a `typeorm-where` filter into an expression that keeps the rows which its SQL would select.
 *
 * @example fromTypeormWhere({ name: { $ilike: 'a%' }, orders: { total: { $moreThan: 100 } } })
 */
export function fromTypeormWhere<T = unknown>(where: TypeormWhere): Expression<T> {
  // TypeORM reads an empty list as no filter.
  return (isArray(where) && !where.length ? {} : readWhere(where, top('where')).holds) as Expression<T>;
}
