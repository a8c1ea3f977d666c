import { group, type Condition, type Leaf } from './condition.ts';
import { FilterError, located, show } from './errors.ts';
import { checkConditionCount, checkNesting } from './limits.ts';
import type { OperatorTable } from './operator.ts';
import type { Path } from './path.ts';
import type { Settings } from './settings.ts';

/** What one run of the parser shares. */
export interface Parser {
  readonly operators: OperatorTable;
  readonly settings: Settings;
  conditionCount: number;
}

/** A place in an expression. */
export interface Scope {
  readonly parser: Parser;
  /** The paths that a condition here applies to: one, or several below an alias. */
  readonly paths: readonly Path[];
  /** The place as errors name it. */
  readonly at: string;
  readonly depth: number;
}

/** The paths of the row itself. */
export const ROW: readonly Path[] = [[]];

export const isAtRow = (scope: Scope): boolean => !scope.paths[0]?.length;

/** The place one key or list entry further in. */
export function enter(scope: Scope, step: string | number, paths: readonly Path[] = scope.paths, levels = 1): Scope {
  const at = typeof step === 'number' ? `${scope.at}[${step}]` : scope.at ? `${scope.at}.${step}` : step;
  return { parser: scope.parser, paths, at, depth: scope.depth + levels };
}

/** The place at a path below the scope's own. */
export function enterPaths(scope: Scope, key: string, suffixes: readonly Path[]): Scope {
  const paths = [];
  for (const prefix of scope.paths) for (const suffix of suffixes) paths.push([...prefix, ...suffix]);
  checkConditionCount(paths.length, scope.at);
  for (const path of paths) checkNesting(path.length - 1, scope.at);
  return enter(scope, key, paths);
}

export function countCondition(scope: Scope): void {
  checkConditionCount(++scope.parser.conditionCount, scope.at);
}

/** The condition that some value at the scope's paths passes the operator's test. */
export function leaf(
  scope: Scope,
  operator: string,
  operand?: unknown,
  more?: Pick<Leaf, 'deep' | 'inner'>,
): Condition {
  return group(
    'or',
    scope.paths.map((path) => {
      countCondition(scope);
      return { kind: 'leaf', path, operator, operand, deep: more?.deep, inner: more?.inner };
    }),
  );
}

export function refuseOperand(scope: Scope, name: string, expected: string | undefined, operand: unknown): never {
  throw new FilterError(
    'INVALID_OPERAND',
    `${name}${located(scope.at)} needs ${expected}, not ${show(operand)}.`,
    scope.at,
  );
}
