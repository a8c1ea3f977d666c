import type { Condition } from '../expression/condition.ts';
import { FilterError, located } from '../expression/errors.ts';
import type { Operator, OperatorTable } from '../expression/operator.ts';
import { joinPath, type Path } from '../expression/path.ts';
import { isArray, isPlainObject, isRegExp } from '../base/values.ts';
import { operators } from '../operators/table.ts';
import type { Policy } from './policy-types.ts';

/** A measure, such as `$size`, is written with these or becomes some. They are then part of that operator. */
const COMPARISONS = ['$eq', '$ne', '$gt', '$gte', '$lt', '$lte'];

function refuseOperator(name: string, at: string, field?: string): never {
  throw new FilterError(
    'NOT_ALLOWED',
    `${name}${located(at)} is not allowed. Use one that policy.operators lists.`,
    at,
    field,
  );
}

function refuseRegex(at: string, field?: string): never {
  throw new FilterError(
    'NOT_ALLOWED',
    `A regular expression${located(at)} is not allowed. Use $like or $contains, or set policy.regex.`,
    at,
    field,
  );
}

const takesRegex = (name: string): boolean => operators[name]?.operand === 'regex';

function isListed(name: string, operator: Operator, listed: readonly string[]): boolean {
  // These read no value themselves, and plain values spell the same: an object is `$and`, a list `$or`, `!` is `$not`.
  if (operator.isLogical || operator.adjusts) return true;
  // `$regex` and `$match` are two names of one operator.
  return takesRegex(name) ? listed.some(takesRegex) : listed.includes(name);
}

/**
 * The operator table in which forbidden operators throw. Only the parser sees an operator's written name: in the
 * condition tree, `$ne` has become `$eq`.
 */
export function tableFor({ operators: listed, regex }: Policy): OperatorTable {
  const guard = (name: string, operator: Operator): Operator => {
    if (!regex && takesRegex(name)) return { expand: (_, { at }) => refuseRegex(at) };
    if (!listed) return operator;
    if (!isListed(name, operator, listed)) return { expand: (_, { at }) => refuseOperator(name, at) };
    if (operator.inner !== 'measure') return operator;
    let inside: OperatorTable | undefined;
    return {
      ...operator,
      expand: (operand, scope, siblings) => {
        inside ??= tableFor({ operators: [...listed, ...COMPARISONS], regex });
        return operator.expand!(operand, { ...scope, operators: inside }, siblings);
      },
    };
  };
  return Object.fromEntries(Object.entries(operators).map(([name, operator]) => [name, guard(name, operator)]));
}

function hasRegExp(operand: unknown): boolean {
  return isArray(operand) || isPlainObject(operand) ? Object.values(operand).some(hasRegExp) : isRegExp(operand);
}

/** Throws for what does not pass through the table: the user's own operators, and a RegExp in any operand. */
export function checkLeaves(condition: Condition, policy: Policy, above: Path = []): void {
  if (condition.kind !== 'leaf') {
    for (const member of condition.conditions) checkLeaves(member, policy, above);
    return;
  }
  const { operator, operand, inner, written } = condition;
  const path = [...above, ...condition.path];
  const field = path.length > 0 ? joinPath(path) : undefined;
  if (operator === 'passes') {
    const [name] = operand as [string];
    if (policy.operators && !policy.operators.includes(name)) refuseOperator(name, written.at, field);
  }
  if (!policy.regex && hasRegExp(operand)) refuseRegex(written.at, field);
  if (inner) checkLeaves(inner, policy, path);
}
