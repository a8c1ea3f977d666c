import { ALWAYS, group, not, type Condition } from './condition.ts';
import { FilterError, located, show } from './errors.ts';
import { checkNesting, checkPatternLength } from './limits.ts';
import type { OperatorTable } from './operator.ts';
import { splitPath } from './path.ts';
import { countCondition, enter, enterPaths, isAtRow, leaf, refuseOperand, ROW, type Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import { snapshot } from './snapshot.ts';
import { didYouMean } from './suggest.ts';
import { isArray, isFunction, isObject, isPlainObject, isRegExp, isString, type Fields } from './values.ts';

/** Validates an expression and turns it into a condition tree. This is the only place that reads one. */
export const parse = (expression: unknown, operators: OperatorTable, settings: Settings): Condition =>
  parseAt(expression, { parser: { operators, settings, conditionCount: 0 }, paths: ROW, at: '', depth: 0 });

/** Parses what stands at a place: a top-level form at the row, a field's value anywhere else. */
export function parseAt(value: unknown, scope: Scope): Condition {
  if (isFunction(value)) return leaf(scope, 'function', value);
  if (isPlainObject(value)) return parseObject(value, scope);
  if (isAtRow(scope)) return parseRowForm(value, scope);
  if (isRegExp(value)) return applyOperator('$regex', value, scope);
  return parseValues(isArray(value) ? value : [value], scope);
}

export function parseEach(expressions: readonly unknown[], scope: Scope): Condition[] {
  checkNesting(scope.depth, scope.at);
  // Empty groups count too, or shared ones could multiply the work without meeting the limit.
  if (!expressions.length) countCondition(scope);
  return [...expressions].map((entry, index) => parseAt(entry, enter(scope, index, scope.paths, +isArray(entry))));
}

function parseRowForm(value: unknown, scope: Scope): Condition {
  if (value == null || value === '' || value === '!') return noConstraint(scope);
  if (isArray(value)) return group('or', parseEach(value, scope));
  if (isString(value)) {
    checkPatternLength(value, scope.at);
    const negated = value[0] === '!';
    const found = leaf(scope, 'text', value.slice(+negated), { deep: true });
    return negated ? not(found) : found;
  }
  if (typeof value === 'symbol' || (isObject(value) && !isRegExp(value) && !(value instanceof Date))) {
    // A form model is an expression; a Map or a Promise has no keys and would match every row.
    if ({}.toString.call(value) === '[object Object]') return parseObject(value as Fields, scope);
    const message = `${String(value)}${located(scope.at)} is no expression. Write an object, an array, a value or a function.`;
    throw new FilterError('INVALID_EXPRESSION', message, scope.at);
  }
  return { ...applyOperator(isRegExp(value) ? '$regex' : '$eq', value, scope), deep: true } as Condition;
}

function parseObject(fields: Fields, scope: Scope): Condition {
  checkNesting(scope.depth, scope.at);
  const keys = Object.keys(fields);
  if (!keys.length) return noConstraint(scope);
  return group(
    'and',
    keys.map((key) => parseKey(key, fields, scope)),
  );
}

function parseKey(key: string, fields: Fields, scope: Scope): Condition {
  const value = fields[key];
  if (key[0] !== '$') return parseAt(value, enterPaths(scope, key, [splitPath(key)]));

  const { operators, settings } = scope.parser;
  const alias = settings.aliases[key];
  if (alias) return parseAt(value, enterPaths(scope, key, alias.map(splitPath)));

  const own = settings.operators[key];
  if (!own && !operators[key]) {
    const known = Object.keys({ ...operators, ...settings.operators, ...settings.aliases });
    const cure = didYouMean(key, known) || `If it is a field, write ${show(`\\${key}`)}.`;
    throw new FilterError('UNKNOWN_OPERATOR', `Unknown operator ${show(key)}${located(scope.at)}. ${cure}`, scope.at);
  }
  if (value === undefined) return noConstraint(scope);
  return own ? leaf(scope, 'own', [key, snapshot(value, scope.at)]) : applyOperator(key, value, scope, fields);
}

export function applyOperator(name: string, operand: unknown, scope: Scope, siblings: Fields = {}): Condition {
  const { accepts, expects, expand } = scope.parser.operators[name]!;
  if (accepts && !accepts(operand)) refuseOperand(scope, name, expects, operand);
  return expand ? expand(operand as never, scope, siblings) : leaf(scope, name, snapshot(operand, scope.at));
}

/** Parses the plain value or the list at a field. Entries of one kind share a leaf, so that long lists stay fast. */
function parseValues(entries: readonly unknown[], scope: Scope): Condition {
  const wanted: string[] = [];
  const unwanted: string[] = [];
  const exact: unknown[] = [];
  const options: Condition[] = [];
  for (const entry of entries) {
    if (isString(entry)) {
      checkPatternLength(entry, scope.at);
      if (entry[0] === '!') unwanted.push(entry.slice(1));
      else wanted.push(entry);
    } else if (isFunction(entry) || isPlainObject(entry) || isArray(entry)) {
      checkNesting(scope.depth, scope.at);
      options.push(parseAt(entry, enter(scope, entries.indexOf(entry))));
    } else if (entry !== undefined) exact.push(entry);
  }
  if (wanted.length) options.push(leaf(scope, 'loose', wanted));
  if (exact.length) options.push(applyOperator('value', exact, scope));

  const required = unwanted.length ? [not(leaf(scope, 'loose', unwanted))] : [];
  if (options.length || !entries.length) required.push(group('or', options));
  if (!options.length && !unwanted.length) countCondition(scope);
  return group('and', required);
}

function noConstraint(scope: Scope): Condition {
  countCondition(scope);
  return ALWAYS;
}
