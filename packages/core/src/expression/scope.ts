import { group, type Condition } from './condition.ts';
import { FilterError, located } from './errors.ts';
import { checkConditionCount, checkNesting, checkPatternLength } from './limits.ts';
import type { OperatorTable } from './operator.ts';
import { splitPath, type Path } from './path.ts';
import { rule, type Rule } from './rules.ts';
import type { Settings } from './settings.ts';
import { snapshot } from './snapshot.ts';
import { isDate, isRegExp, isValidDate } from '../base/values.ts';

/** A place in an expression, and what the parser needs there. */
export interface Scope {
  readonly operators: OperatorTable;
  readonly settings: Settings;
  /** The conditions of the whole expression so far. */
  readonly tally: { count: number };
  /** The paths that a condition here applies to: one, or several below an alias. */
  readonly paths: readonly Path[];
  /** The place as errors name it. */
  readonly at: string;
  /** The key that is being read at this place. */
  readonly key: string;
  readonly depth: number;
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
      checkNesting(path.length, scope.at);
      checkConditionCount(paths.push(path), scope.at);
    }
  }
  return enter(scope, paths);
}

export const countCondition = (scope: Scope): void => checkConditionCount(++scope.tally.count, scope.at);

/** Throws the rule's complaint about an operand, if it has one. */
export function checkOperand(scope: Scope, operand: unknown, check: Rule | undefined): void {
  const complaint = check?.(operand);
  if (complaint)
    throw new FilterError(
      'INVALID_OPERAND',
      scope.key + complaint.replace(' ', () => `${located(scope.at)} `),
      scope.at,
    );
}

const COMPARABLE = rule(
  (part) => (isDate(part) ? isValidDate(part) : typeof part !== 'symbol'),
  'valid dates and no symbols',
);

/** The condition that some value at the scope's paths passes the operator's test. */
export function leaf(scope: Scope, operator: string, written?: unknown, deep?: boolean, inner?: Condition): Condition {
  const operand = snapshot(written, scope.at, (part) =>
    isRegExp(part) ? checkPatternLength(part.source, scope.at) : checkOperand(scope, part, COMPARABLE),
  );
  return group(
    'or',
    scope.paths.map((path) => (countCondition(scope), { kind: 'leaf', path, operator, operand, deep, inner })),
  );
}
