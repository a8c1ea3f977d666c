import { group, not, type Condition } from './condition.ts';
import { FilterError, located } from './errors.ts';
import { show } from '../base/print.ts';
import { checkNesting, checkPatternLength } from './limits.ts';
import type { OperatorTable } from './operator.ts';
import { checkOperand, countCondition, enterFields, leaf, ROW, type Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import { didYouMean } from '../base/suggest.ts';
import {
  isArray,
  isDate,
  isFunction,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
  hasTag,
  type Fields,
} from '../base/values.ts';

/** Validates an expression and turns it into a condition tree. This is the only place that reads one. */
export const parse = (expression: unknown, operators: OperatorTable, settings: Settings): Condition =>
  parseAt(expression, {
    operators,
    settings,
    tally: { count: 0 },
    paths: ROW,
    at: '',
    key: 'value',
    depth: 0,
  });

/** Parses what stands at a place: a top-level form at the row, a field's value anywhere else. */
export function parseAt(value: unknown, scope: Scope): Condition {
  if (isFunction(value)) return leaf(scope, 'satisfies', value);
  if (!isPlainObject(value)) {
    if (scope.paths !== ROW) return parseValues(isArray(value) ? value : [value], scope);
    if (isArray(value)) return parseGroup('or', value, scope);
    if (isString(value) && value && value !== '!') {
      checkPatternLength(value, scope.at);
      return value[0] === '!' ? not(leaf(scope, 'hasText', value.slice(1), true)) : leaf(scope, 'hasText', value, true);
    }
    if (value == null || isString(value)) return noConstraint(scope);
    if (!isObject(value) || isDate(value) || isRegExp(value))
      return leaf(scope, isRegExp(value) ? '$regex' : '$eq', value, true);
    // A form model is an expression; a Map or a Promise has no keys and would match every row.
    if (!hasTag(value, '[object Object]')) {
      throw new FilterError(
        'INVALID_EXPRESSION',
        `${value}${located(scope.at)} is no expression. Write a plain object.`,
        scope.at,
      );
    }
  }
  checkNesting(scope.depth, scope.at);
  const conditions = Object.keys(value).map((key) => parseKey(value, { ...scope, key }));
  return conditions.length ? group('and', conditions) : noConstraint(scope);
}

const parseEntry = (entry: unknown, index: number, scope: Scope): Condition =>
  parseAt(entry, { ...scope, at: `${scope.at}[${index}]`, depth: scope.depth + +isArray(entry) });

export function parseGroup(kind: 'and' | 'or', expressions: readonly unknown[], scope: Scope): Condition {
  checkNesting(scope.depth, scope.at);
  // Empty groups count too, or shared ones could multiply the work without meeting the limit.
  if (!expressions.length) countCondition(scope);
  return group(
    kind,
    [...expressions].map((entry, index) => parseEntry(entry, index, scope)),
  );
}

export const noConstraint = (scope: Scope): Condition => (countCondition(scope), group('and', []));

function parseKey(fields: Fields, scope: Scope): Condition {
  const { operators, settings, key } = scope;
  const value = fields[key];
  const paths = key[0] === '$' ? settings.aliases?.[key] : [key];
  if (paths) return parseAt(value, enterFields(scope, paths));

  const own = settings.operators?.[key];
  const operator = operators[key];
  if (!own && !operator) {
    const known = Object.keys({ ...operators, ...settings.operators, ...settings.aliases });
    const cure = didYouMean(key, known) || `For a field, write ${show(`\\${key}`)}.`;
    throw new FilterError('UNKNOWN_OPERATOR', `Unknown operator ${show(key)}${located(scope.at)}. ${cure}`, scope.at);
  }
  if (value === undefined) return noConstraint(scope);
  if (own) return leaf(scope, 'passes', [key, value]);
  checkOperand(scope, value, operator!.rule);
  return operator!.expand?.(value as never, scope, fields) ?? leaf(scope, key, value);
}

/** Parses the plain value or the list at a field. Entries of one kind share a leaf, so that long lists stay fast. */
function parseValues(entries: readonly unknown[], scope: Scope): Condition {
  const wanted: string[] = [];
  const unwanted: string[] = [];
  const exact: unknown[] = [];
  const options: Condition[] = [];
  entries.forEach((entry, index) => {
    if (isString(entry)) {
      checkPatternLength(entry, scope.at);
      if (entry[0] === '!') unwanted.push(entry.slice(1));
      else wanted.push(entry);
    } else if (isFunction(entry) || isPlainObject(entry) || isArray(entry)) {
      checkNesting(scope.depth, scope.at);
      options.push(parseEntry(entry, index, scope));
    } else if (entry !== undefined) exact.push(entry);
  });
  if (wanted.length) options.push(leaf(scope, 'matches', wanted));
  if (exact.length) options.push(leaf(scope, scope.settings.customComparator ? 'comparesTo' : '$in', exact));

  const positive = options.length ? group('or', options) : parseGroup(entries.length ? 'and' : 'or', [], scope);
  return unwanted.length ? group('and', [not(leaf(scope, 'matches', unwanted)), positive]) : positive;
}
