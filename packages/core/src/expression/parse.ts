import { listIn } from '../base/collections.ts';
import { show } from '../base/print.ts';
import { didYouMean } from '../base/suggest.ts';
import { isValueObject } from '../base/value-objects.ts';
import {
  hasTag,
  isArray,
  isDate,
  isFunction,
  isNullish,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
  type Fields,
} from '../base/values.ts';
import { group, not, type Condition } from './condition.ts';
import { FilterError, located } from './errors.ts';
import { checkNesting, checkPatternLength } from './limits.ts';
import { plainOperand, validOperand } from './operand.ts';
import type { OperatorTable } from './operator.ts';
import { countCondition, enterFields, leaf, ROW, type Scope } from './scope.ts';
import type { Settings } from './settings.ts';

/** Validates an expression and turns it into a condition tree. This is the only place that reads one. */
export function parse(expression: unknown, operators: OperatorTable, settings: Settings): Condition {
  const total = { conditions: 0 };
  const { fields } = settings;
  return parseAt(expression, { operators, settings, total, fields, paths: ROW, at: '', key: 'value', depth: 0 });
}

/** Parses what stands at a place: a top-level form at the row, a field's value anywhere else. */
export function parseAt(value: unknown, scope: Scope): Condition {
  if (isFunction(value)) return leaf(scope, 'satisfies', value);
  if (isPlainObject(value)) return parseObject(value, scope);
  if (scope.paths === ROW) return parseAtRow(value, scope);
  return parseValues(listIn(value) ?? [value], scope);
}

/** Parses what is written for the whole row, and is neither a function nor a plain object. */
function parseAtRow(value: unknown, scope: Scope): Condition {
  if (isNullish(value)) return noConstraint(scope);
  if (isArray(value)) return parseGroup('or', value, scope);
  if (isString(value)) return parseText(value, scope);
  if (isRegExp(value)) return leaf(scope, '$regex', value, { deep: true });
  if (!isObject(value) || isDate(value) || isValueObject(value)) return leaf(scope, '$eq', value, { deep: true });
  // A form model is an expression; a Map or a Promise has no keys and would match every row.
  if (hasTag(value, '[object Object]')) return parseObject(value, scope);
  const message = `${value}${located(scope.at)} is no expression. Write a plain object.`;
  throw new FilterError('INVALID_EXPRESSION', message, scope.at);
}

function parseText(text: string, scope: Scope): Condition {
  if (text === '' || text === '!') return noConstraint(scope);
  checkPatternLength(text, scope.at);
  if (text.startsWith('!')) return not(leaf(scope, 'hasText', text.slice(1), { deep: true }));
  return leaf(scope, 'hasText', text, { deep: true });
}

function parseObject(fields: Fields, scope: Scope): Condition {
  checkNesting(scope.depth, scope.at);
  const conditions = Object.keys(fields).map((key) => parseKey(fields, { ...scope, key, operand: fields[key] }));
  return conditions.length > 0 ? group('and', conditions) : noConstraint(scope);
}

function parseEntry(entry: unknown, index: number, scope: Scope): Condition {
  // An object counts its own level when its keys are entered. A list has no keys.
  const depth = isArray(entry) ? scope.depth + 1 : scope.depth;
  return parseAt(entry, { ...scope, at: `${scope.at}[${index}]`, depth });
}

export function parseGroup(kind: 'and' | 'or', expressions: readonly unknown[], scope: Scope): Condition {
  checkNesting(scope.depth, scope.at);
  // Empty groups count too, or shared ones could multiply the work without meeting the limit.
  if (expressions.length === 0) countCondition(scope);
  const members = [...expressions].map((entry, index) => parseEntry(entry, index, scope));
  return group(kind, members);
}

/** The condition that holds for every row. */
export function noConstraint(scope: Scope): Condition {
  countCondition(scope);
  return group('and', []);
}

function parseKey(fields: Fields, scope: Scope): Condition {
  const { operators, settings, key, operand: value } = scope;
  const paths = key.startsWith('$') ? settings.aliases?.[key] : [key];
  if (paths) return parseAt(value, enterFields(scope, paths));

  if (settings.operators?.[key]) return value === undefined ? noConstraint(scope) : leaf(scope, 'passes', [key, value]);
  const operator = operators[key];
  if (!operator) throw unknownOperator(scope);
  if (value === undefined) return noConstraint(scope);
  const plain = plainOperand(operator, value);
  const operand = scope.fields
    ? scope.fields.readOperand(operator, plain, scope)
    : validOperand(operator, plain, scope);
  if (operand === undefined) return noConstraint(scope);
  return operator.expand ? operator.expand(operand as never, scope, fields) : leaf(scope, key, operand);
}

function unknownOperator({ operators, settings, key, at }: Scope): FilterError {
  const known = Object.keys({ ...operators, ...settings.operators, ...settings.aliases });
  const hint = didYouMean(key, known) || `For a field, write ${show(`\\${key}`)}.`;
  return new FilterError('UNKNOWN_OPERATOR', `Unknown operator ${show(key)}${located(at)}. ${hint}`, at);
}

/** Parses the plain value or the list at a field. Entries of one kind share a leaf, so that long lists stay fast. */
function parseValues(entries: readonly unknown[], scope: Scope): Condition {
  if (entries.length === 0) return parseGroup('or', [], scope);
  const wanted: string[] = [];
  const unwanted: string[] = [];
  const exact: unknown[] = [];
  const options: Condition[] = [];
  entries.forEach((entry, index) => {
    if (isString(entry)) {
      checkPatternLength(entry, scope.at);
      if (entry.startsWith('!')) unwanted.push(entry.slice(1));
      else wanted.push(entry);
    } else if (isFunction(entry) || isPlainObject(entry) || isArray(entry)) {
      checkNesting(scope.depth, scope.at);
      options.push(parseEntry(entry, index, scope));
    } else if (entry !== undefined) {
      exact.push(entry);
    }
  });
  if (wanted.length > 0) options.push(leaf(scope, 'matches', wanted));
  if (exact.length > 0) options.push(leaf(scope, scope.settings.customComparator ? 'comparesTo' : '$in', exact));

  // A list of nothing but exclusions lets every other value through.
  const positive = options.length > 0 ? group('or', options) : parseGroup('and', [], scope);
  return unwanted.length > 0 ? group('and', [not(leaf(scope, 'matches', unwanted)), positive]) : positive;
}
