import { isArray, isPlainObject, type Fields } from '../base/values.ts';
import { checkPatternLength } from '../expression/limits.ts';
import { listOf, STRING, validator } from '../expression/validators.ts';
import { allOf, anyOf, matchNone, notAnArray } from './build.ts';
import { check, lookUp, readEach, readKeys, unsupported, type Location } from './input.ts';
import { copyValue, ENDS, ORDERABLE, SCALAR } from './operands.ts';

/** A condition in SQL's three-valued logic, where a comparison with NULL neither holds nor fails. */
export interface ThreeValued {
  readonly holds: Fields;
  readonly fails: Fields;
  /** Its result for NULL, or `undefined` for unknown. Every column of a related row that does not exist is NULL. */
  readonly onNull?: boolean | undefined;
}

type Operator = (operand: unknown, location: Location) => ThreeValued;

const negated = ({ holds, fails, onNull }: ThreeValued): ThreeValued => ({
  holds: fails,
  fails: holds,
  onNull: onNull === undefined ? undefined : !onNull,
});

function every(parts: ThreeValued[]): ThreeValued {
  const holds = allOf(parts.map((part) => part.holds));
  const fails = anyOf(parts.map((part) => part.fails));
  if (parts.some(({ onNull }) => onNull === false)) return { holds, fails, onNull: false };
  if (parts.every(({ onNull }) => onNull === true)) return { holds, fails, onNull: true };
  return { holds, fails };
}

const some = (parts: ThreeValued[]): ThreeValued => negated(every(parts.map(negated)));

const alwaysFalse = (): ThreeValued => some([]);

/** Unlike `$eq: null`, this does not hold for an array with a null in it. */
const nullValue = (): Fields => ({ $eq: null, ...notAnArray() });

const isNull = (): ThreeValued => ({ holds: nullValue(), fails: { $not: nullValue() }, onNull: true });

/** A comparison, whose result for NULL is unknown. */
const unlessNull = (holds: Fields): ThreeValued => ({ holds, fails: { $nor: [nullValue(), holds] } });

const equals: Operator = (value, { at }) => (value === null ? isNull() : unlessNull({ $eq: copyValue(value, at) }));

const comparison =
  (name: string): Operator =>
  (end, { at }) => {
    check(end, ORDERABLE, at);
    return unlessNull({ [name]: copyValue(end, at) });
  };

/** In SQL a backslash escapes any character. Before an ordinary one Cribble reads it as text, so it is dropped. */
const withoutNeedlessEscapes = (pattern: string): string =>
  pattern.replace(/\\(.)/gs, (escape, character: string) => (/[%_\\]/.test(character) ? escape : character));

const like =
  (name: string): Operator =>
  (pattern, { at }) => {
    check(pattern, STRING, at);
    checkPatternLength(pattern as string, at);
    return unlessNull({ [name]: withoutNeedlessEscapes(pattern as string) });
  };

/** An operator on a list. A NULL in the list equals nothing, so `build` gets the other entries. */
const onList =
  (build: (entries: unknown[], hasNull: boolean) => ThreeValued): Operator =>
  (list, { at }) => {
    check(list, listOf(SCALAR), at);
    const entries = copyValue(list as unknown[], at);
    return build(
      entries.filter((entry) => entry !== null),
      entries.includes(null),
    );
  };

const isIn = /* @__PURE__ */ onList((entries, hasNull) => {
  // With a NULL in the list, a value that is not found gives unknown, so the condition never fails.
  if (hasNull) return { holds: { $in: entries }, fails: matchNone() };
  return entries.length > 0 ? unlessNull({ $in: entries }) : alwaysFalse();
});

const IS_NULL_OPERAND = /* @__PURE__ */ validator(
  (flag) => flag === null || flag === true,
  'null or true (put it in $not for the opposite)',
);

const OPERATORS: Record<string, Operator> = {
  $equal: equals,
  $not: (condition, location) => negated(readColumn(condition, location)),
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
  $arrayContains: /* @__PURE__ */ onList((entries, hasNull) => {
    if (hasNull) return unlessNull(matchNone());
    return unlessNull(entries.length > 0 ? { $all: entries } : { $type: 'array' });
  }),
  $arrayContainedBy: /* @__PURE__ */ onList((entries) => unlessNull({ $containedBy: entries })),
  $arrayOverlap: /* @__PURE__ */ onList((entries) => unlessNull({ $elemMatch: { $in: entries } })),
};

export const isColumnOperator = (name: string): boolean => name === '$raw' || Object.hasOwn(OPERATORS, name);

/** Reads a column's condition: a value to equal, operators that must all hold, or an array of alternatives. */
export function readColumn(condition: unknown, location: Location): ThreeValued {
  if (isArray(condition)) return some(readEach(condition, location, readColumn));
  if (!isPlainObject(condition)) return equals(condition ?? null, location);
  const parts = readKeys(condition, location, (name, operand, inner) => {
    if (name === '$raw') unsupported('$raw', 'Say it with the other operators', location.at);
    const operator = lookUp(OPERATORS, name, location.at);
    return operand === undefined ? undefined : operator(operand, inner);
  });
  return every(parts.filter((part) => part !== undefined));
}
