import { plainValue } from '../base/value-objects.ts';
import { isDate, isRegExp, isValidDate } from '../base/values.ts';
import { group, type Condition, type Leaf } from './condition.ts';
import type { Declaration } from './declaration.ts';
import { FilterError } from './errors.ts';
import { checkConditionCount, checkNesting, checkPatternLength } from './limits.ts';
import type { OperatorTable } from './operator.ts';
import { splitPath, type Path } from './path.ts';
import type { Settings } from './settings.ts';
import { snapshot } from './snapshot.ts';
import { describeProblem, validator, type Problem, type Validator } from './validators.ts';

/** A place in an expression, and what the parser needs there. */
export interface Scope {
  readonly operators: OperatorTable;
  readonly settings: Settings;
  /** How many conditions the whole expression has so far. */
  readonly total: { conditions: number };
  /** The paths that a condition here applies to: one, or several below an alias. */
  readonly paths: readonly Path[];
  /** The place as errors name it. */
  readonly at: string;
  /** The key that is being read at this place. */
  readonly key: string;
  /** What is written at that key. */
  readonly operand?: unknown;
  readonly depth: number;
  /** The declared fields, as `paths` names them. */
  readonly fields: Declaration | undefined;
}

/** The paths of the row itself. */
export const ROW: readonly Path[] = [[]];

/** The place inside the scope's key. */
export const enter = (scope: Scope, paths: readonly Path[] = scope.paths): Scope => ({
  ...scope,
  paths,
  at: scope.at ? `${scope.at}.${scope.key}` : scope.key,
  key: 'value',
  depth: scope.depth + 1,
});

/** The place at some fields below the scope's own paths. */
export function enterFields(scope: Scope, fields: readonly string[]): Scope {
  const paths = [];
  for (const prefix of scope.paths) {
    for (const field of fields) {
      const path = [...prefix, ...splitPath(field)];
      paths.push(path);
      checkNesting(path.length, scope.at);
      checkConditionCount(paths.length, scope.at);
    }
  }
  return enter(scope, paths);
}

export function countCondition(scope: Scope): void {
  scope.total.conditions += 1;
  checkConditionCount(scope.total.conditions, scope.at);
}

/** The error for a problem with the operand of the scope's key. */
export const operandError = (scope: Scope, found: Problem): FilterError =>
  new FilterError('INVALID_OPERAND', describeProblem(scope.key, found, scope.at), scope.at);

/** Throws `INVALID_OPERAND` unless an operand is valid. */
export function checkOperand(scope: Scope, operand: unknown, validate: Validator): void {
  const found = validate(operand);
  if (found) throw operandError(scope, found);
}

const COMPARABLE = validator(
  (part) => (isDate(plainValue(part)) ? isValidDate(plainValue(part)) : typeof part !== 'symbol'),
  'valid dates and no symbols',
);

function copyOperand(operand: unknown, scope: Scope): unknown {
  const inspect = (part: unknown): void => {
    if (isRegExp(part)) checkPatternLength(part.source, scope.at);
    else checkOperand(scope, part, COMPARABLE);
  };
  return snapshot(operand, { at: scope.at, inspect });
}

/** The condition that some value at the scope's paths passes the operator's test. */
export function leaf(
  scope: Scope,
  operator: string,
  operand?: unknown,
  parts: Pick<Leaf, 'deep' | 'inner'> = {},
): Condition {
  return scope.fields ? scope.fields.leaf(scope, operator, operand, parts) : finalLeaf(scope, operator, operand, parts);
}

/** As `leaf`, for an operand that needs no more converting. */
export function finalLeaf(
  scope: Scope,
  operator: string,
  given: unknown,
  { deep, inner, reader }: Pick<Leaf, 'deep' | 'inner' | 'reader'>,
): Condition {
  const operand = copyOperand(given, scope);
  const written = { at: scope.at, key: scope.key, operand: scope.operand };
  const leaves = scope.paths.map((path): Leaf => {
    countCondition(scope);
    return { kind: 'leaf', path, operator, operand, deep, inner, reader, written };
  });
  return group('or', leaves);
}
