import { checkNesting } from '../expression/limits.ts';
import { ARRAY, FUNCTION, STRING, validator, wholeNumber } from '../expression/validators.ts';
import { isArray, isFiniteNumber, isNullish, isPlainObject, isRegExp, isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atPath, matchNone, type Keys } from './build.ts';
import { compares, equalsExactly, equalsOneOf, flagsOf, hasType, type Comparison } from './mongo-values.ts';
import { PLAIN_OBJECT, regexCondition } from './operands.ts';
import { check, invalid, lookUp, readEach, readKeys, rootLocation, unsupported, type Location } from './input.ts';

/** A MongoDB or sift query: conditions by dotted path, and `$` operators. */
export type MongoQuery = Readonly<Record<string, unknown>>;

type Operator = (operand: unknown, keys: Keys, location: Location, siblings: Fields) => Fields;

const UNTRANSLATABLE = /^\$(expr|jsonSchema|text|geo[A-Z]\w+|near(Sphere)?|bits[A-Z]\w+)$/;

const isOperator = (key: string): boolean => key.startsWith('$');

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

function readIn(entries: unknown, keys: Keys, { at }: Location): Fields {
  check(entries, ARRAY, at);
  check(entries, VALUES, at);
  return equalsOneOf(keys, entries as unknown[], at);
}

function readQueries(queries: unknown, keys: Keys, location: Location): Fields[] {
  check(queries, QUERIES, location.at);
  const read = keys.length > 0 ? readField : readQuery;
  return readEach(queries, location, (query, inner) => read(query, keys, inner));
}

/** Whether a field's condition holds where the field is missing. */
function matchesMissing(condition: unknown): boolean {
  if (!hasOperators(condition)) return isNullish(condition);
  const { $eq, $gte, $lte, $in, $all, $exists } = condition;
  return [$eq, $gte, $lte, $in, $all].flat().includes(null) || $exists === false || $exists === 0;
}

const OPERATORS: Record<string, Operator> = {
  $eq: (value, keys, { at }) => equalsExactly(keys, value, at),
  $ne: (value, keys, { at }) => ({ $not: equalsExactly(keys, value, at) }),
  $in: readIn,
  $nin: (entries, keys, location) => ({ $not: readIn(entries, keys, location) }),
  $gt: /* @__PURE__ */ comparison('$gt'),
  $gte: /* @__PURE__ */ comparison('$gte'),
  $lt: /* @__PURE__ */ comparison('$lt'),
  $lte: /* @__PURE__ */ comparison('$lte'),
  $and: (queries, keys, location) => allOf(readQueries(queries, keys, location)),
  $or: (queries, keys, location) => anyOf(readQueries(queries, keys, location)),
  $nor: (queries, keys, location) => ({ $nor: readQueries(queries, keys, location) }),
  $not: (query, keys, location) => {
    const isWholeQuery = keys.length === 0 && isPlainObject(query);
    return { $not: isWholeQuery ? readQuery(query, keys, location) : readField(query, keys, location) };
  },
  $exists: (wanted, keys, { at }) => {
    check(wanted, FLAG, at);
    return atPath(keys, { $exists: Boolean(wanted) });
  },
  $type: (types, keys, location) =>
    isArray(types)
      ? anyOf(readEach(types, location, (type, { at }) => hasType(keys, type, at)))
      : hasType(keys, types, location.at),
  $regex: (pattern, keys, { at }, { $options }) => {
    check(pattern, PATTERN, at);
    const source = isRegExp(pattern) ? pattern.source : (pattern as string);
    const ownFlags = isRegExp(pattern) ? flagsOf(pattern) : '';
    return atPath(keys, regexCondition(source, isString($options) ? $options : ownFlags, at));
  },
  $options: (flags, _keys, { at }, siblings) => {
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
  $all: (entries, keys, location) => {
    check(entries, ARRAY, location.at);
    const parts = readEach(entries, location, (entry, inner) => readField(entry, keys, inner));
    return parts.length > 0 ? allOf(parts) : matchNone();
  },
  $elemMatch: (query, keys, location) => {
    const inner = readQuery(query, [], location);
    // For MongoDB a field can be missing only from a document or null, and not from a number or a string.
    const needsDocument = Object.entries(query as Fields).some(
      ([key, value]) => !isOperator(key) && matchesMissing(value),
    );
    return atPath(keys, {
      $elemMatch: needsDocument ? allOf([{ $or: [{ $type: 'object' }, { $type: 'null' }] }, inner]) : inner,
    });
  },
  $where: (predicate, keys, { at }) => {
    if (isString(predicate)) unsupported('Code in a string', 'Pass a function', at);
    if (keys.length > 0) unsupported('$where below a field', 'Move it to the top of the query', at);
    check(predicate, FUNCTION, at);
    return { $where: predicate };
  },
  $comment: () => ({}),
};

/** Reads what stands at a field: operators, or a value to equal as a whole. */
function readField(value: unknown, keys: Keys, location: Location): Fields {
  if (!hasOperators(value)) return equalsOneOf(keys, [value], location.at);
  check(value, ONLY_OPERATORS, location.at);
  return readQuery(value, keys, location);
}

function readQuery(query: unknown, keys: Keys, location: Location): Fields {
  check(query, PLAIN_OBJECT, location.at, 'INVALID_EXPRESSION');
  const parts = readKeys(query as Fields, location, (key, value, inner) => {
    if (UNTRANSLATABLE.test(key)) unsupported(key, "Write that condition with Cribble's operators", location.at);
    if (isOperator(key)) {
      const readOperator = lookUp(OPERATORS, key, location.at);
      return readOperator(value, keys, inner, query as Fields);
    }
    const path = key.split('.');
    checkNesting(path.length, location.at);
    return readField(value, path, inner);
  });
  return allOf(parts.filter((part) => Object.keys(part).length > 0));
}

/**
 * Turns a MongoDB or sift query into an expression with its meaning: strings are exact, arrays and sub-documents equal
 * as a whole, and `$regex` minds case.
 *
 * @example fromMongo({ status: 'A', qty: { $lt: 30 } })
 */
export function fromMongo<T = unknown>(query: MongoQuery): Expression<T> {
  return readQuery(query, [], rootLocation('query')) as Expression<T>;
}
