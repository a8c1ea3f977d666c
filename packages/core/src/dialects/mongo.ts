import { checkNesting } from '../expression/limits.ts';
import { ARRAY, FUNCTION, STRING, validator, wholeNumber } from '../expression/validators.ts';
import { isArray, isFiniteNumber, isNullish, isPlainObject, isRegExp, isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atPath, nothing, type Keys } from './build.ts';
import { compares, equalsOneOf, flagsOf, hasType, type Comparison } from './mongo-values.ts';
import { PLAIN_OBJECT, regexCondition } from './operands.ts';
import { check, invalid, lookUp, readEach, readKeys, top, unsupported, type Place } from './place.ts';

/** A MongoDB or sift query: conditions by dotted path, and `$` operators. */
export type MongoQuery = Readonly<Record<string, unknown>>;

type Operator = (operand: unknown, keys: Keys, place: Place, siblings: Fields) => Fields;

const UNTRANSLATABLE = /^\$(expr|jsonSchema|text|geo[A-Z]\w+|near(Sphere)?|bits[A-Z]\w+)$/;

const isOperator = (key: string): boolean => key[0] === '$';

const hasOperators = (value: unknown): value is Fields => isPlainObject(value) && Object.keys(value).some(isOperator);

function isModOperand(operand: unknown): boolean {
  if (!isArray(operand) || operand.length !== 2) return false;
  const [divisor, remainder] = operand;
  return isFiniteNumber(divisor) && divisor !== 0 && isFiniteNumber(remainder);
}

const VALUES = /* @__PURE__ */ validator(
  (entries) => isArray(entries) && !entries.some(hasOperators),
  'values without operators (use $or for those)',
);
const QUERIES = /* @__PURE__ */ validator(
  (queries) => isArray(queries) && queries.length > 0,
  'an array of at least one query',
);
const FLAG = /* @__PURE__ */ validator((flag) => typeof flag === 'boolean' || isFiniteNumber(flag), 'true or false');
const PATTERN = /* @__PURE__ */ validator((pattern) => isString(pattern) || isRegExp(pattern), 'a RegExp or a string');
const MOD_OPERAND = /* @__PURE__ */ validator(isModOperand, '[divisor other than 0, remainder]');
const ONLY_OPERATORS = /* @__PURE__ */ validator(
  (condition) => Object.keys(condition as Fields).every(isOperator),
  'either operators or fields (reach a field by a dotted path)',
);

const comparison =
  (name: Comparison): Operator =>
  (end, keys, { at }) =>
    compares(keys, name, end, at);

const isIn: Operator = (entries, keys, { at }) => {
  check(entries, ARRAY, at);
  check(entries, VALUES, at);
  return equalsOneOf(keys, entries as unknown[], at);
};

function readQueries(queries: unknown, keys: Keys, place: Place): Fields[] {
  check(queries, QUERIES, place.at);
  return readEach(queries, place, (query, entry) => (keys.length ? readField : readQuery)(query, keys, entry));
}

/** Whether a field's condition asks for a missing value. Only a document or null has a field to miss. */
function asksForAbsence(condition: unknown): boolean {
  if (!hasOperators(condition)) return isNullish(condition);
  const { $eq, $gte, $lte, $in, $all, $exists } = condition;
  return [$eq, $gte, $lte, $in, $all].flat().includes(null) || $exists === false || $exists === 0;
}

const OPERATORS: Record<string, Operator> = {
  $eq: (value, keys, { at }) => equalsOneOf(keys, [value], at, false),
  $ne: (value, keys, { at }) => ({ $not: equalsOneOf(keys, [value], at, false) }),
  $in: isIn,
  $nin: (...operands) => ({ $not: isIn(...operands) }),
  $gt: /* @__PURE__ */ comparison('$gt'),
  $gte: /* @__PURE__ */ comparison('$gte'),
  $lt: /* @__PURE__ */ comparison('$lt'),
  $lte: /* @__PURE__ */ comparison('$lte'),
  $and: (queries, keys, place) => allOf(readQueries(queries, keys, place)),
  $or: (queries, keys, place) => anyOf(readQueries(queries, keys, place)),
  $nor: (queries, keys, place) => ({ $nor: readQueries(queries, keys, place) }),
  $not: (query, keys, place) => ({
    $not: (!keys.length && isPlainObject(query) ? readQuery : readField)(query, keys, place),
  }),
  $exists: (wanted, keys, { at }) => {
    check(wanted, FLAG, at);
    return atPath(keys, { $exists: Boolean(wanted) });
  },
  $type: (types, keys, place) =>
    isArray(types)
      ? anyOf(readEach(types, place, (type, { at }) => hasType(keys, type, at)))
      : hasType(keys, types, place.at),
  $regex: (pattern, keys, { at }, { $options }) => {
    check(pattern, PATTERN, at);
    const [source, flags] = isRegExp(pattern) ? [pattern.source, flagsOf(pattern)] : [pattern as string, ''];
    return atPath(keys, regexCondition(source, isString($options) ? $options : flags, at));
  },
  $options: (flags, _, { at }, siblings) => {
    check(flags ?? '', STRING, at);
    if (!('$regex' in siblings)) invalid('needs a $regex beside it.', at);
    return {};
  },
  $mod: (operand, keys, { at }) => {
    check(operand, MOD_OPERAND, at);
    return atPath(keys, { $mod: [...(operand as number[])] });
  },
  $size: (size, keys, { at }) => {
    check(size, wholeNumber(0), at);
    return atPath(keys, { $size: size });
  },
  $all: (entries, keys, place) => {
    check(entries, ARRAY, place.at);
    const parts = readEach(entries, place, (entry, inner) => readField(entry, keys, inner));
    return parts.length ? allOf(parts) : nothing();
  },
  $elemMatch: (query, keys, place) => {
    const inner = readQuery(query, [], place);
    const needsDocument = Object.entries(query as Fields).some(
      ([key, value]) => !isOperator(key) && asksForAbsence(value),
    );
    return atPath(keys, {
      $elemMatch: needsDocument ? allOf([{ $or: [{ $type: 'object' }, { $type: 'null' }] }, inner]) : inner,
    });
  },
  $where: (predicate, keys, { at }) => {
    if (isString(predicate)) unsupported('Code in a string', 'Pass a function', at);
    if (keys.length) unsupported('$where below a field', 'Move it to the top of the query', at);
    check(predicate, FUNCTION, at);
    return { $where: predicate };
  },
  $comment: () => ({}),
};

/** Reads what stands at a field: operators, or a value to equal as a whole. */
function readField(value: unknown, keys: Keys, place: Place): Fields {
  if (!hasOperators(value)) return equalsOneOf(keys, [value], place.at);
  check(value, ONLY_OPERATORS, place.at);
  return readQuery(value, keys, place);
}

function readQuery(query: unknown, keys: Keys, place: Place): Fields {
  check(query, PLAIN_OBJECT, place.at, 'INVALID_EXPRESSION');
  const parts = readKeys(query as Fields, place, (key, value, inner) => {
    if (UNTRANSLATABLE.test(key)) unsupported(key, "Write that condition with Cribble's operators", place.at);
    if (isOperator(key)) return lookUp(OPERATORS, key, place.at)(value, keys, inner, query as Fields);
    const path = key.split('.');
    checkNesting(path.length, place.at);
    return readField(value, path, inner);
  });
  return allOf(parts.filter((part) => Object.keys(part).length));
}

/**
 * Turns a MongoDB or sift query into an expression with its meaning: strings are exact, arrays and sub-documents equal
 * as a whole, and `$regex` minds case.
 *
 * @example fromMongo({ status: 'A', qty: { $lt: 30 } })
 */
export function fromMongo<T = unknown>(query: MongoQuery): Expression<T> {
  return readQuery(query, [], top('query')) as Expression<T>;
}
