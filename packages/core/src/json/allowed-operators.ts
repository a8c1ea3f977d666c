import type { Condition } from '../expression/condition.ts';
import { FilterError, located } from '../expression/errors.ts';
import type { Operator, OperatorTable } from '../expression/operator.ts';
import { joinPath, type Path } from '../expression/path.ts';
import { snapshot } from '../expression/snapshot.ts';
import { isRegExp } from '../base/values.ts';
import { operators } from '../operators/table.ts';
import type { Policy } from './policy-types.ts';

/** These read no value themselves, and plain values spell the same: an object is `$and`, a list `$or`, `!` is `$not`. */
const ALWAYS_ALLOWED = ['$and', '$or', '$nor', '$not', '$options'];
const REGEX_NAMES = ['$regex', '$match'];

/** Operators whose operand is written with comparisons, or becomes some. Those are part of the operator. */
const MEASURES = ['$size', '$age'];
const COMPARISONS = ['$eq', '$ne', '$gt', '$gte', '$lt', '$lte'];

function refuseOperator(name: string, at: string): never {
  throw new FilterError(
    'NOT_ALLOWED',
    `${name}${located(at)} is not allowed. Use one that policy.operators lists.`,
    at,
  );
}

function refuseRegex(at: string): never {
  throw new FilterError(
    'NOT_ALLOWED',
    `A regular expression${located(at)} is not allowed. Use $like or $contains, or set policy.regex.`,
    at,
  );
}

const isListed = (name: string, listed: readonly string[] | undefined): boolean =>
  !listed ||
  ALWAYS_ALLOWED.includes(name) ||
  (REGEX_NAMES.includes(name) ? REGEX_NAMES : [name]).some((spelling) => listed.includes(spelling));

/**
 * The operator table in which forbidden operators throw. Only the parser sees an operator's written name: in the
 * condition tree, `$ne` has become `$eq`.
 */
export function tableFor({ operators: listed, regex }: Policy): OperatorTable {
  const guard = (name: string, operator: Operator): Operator => {
    if (!regex && REGEX_NAMES.includes(name)) return { expand: (_, { at }) => refuseRegex(at) };
    if (!isListed(name, listed)) return { expand: (_, { at }) => refuseOperator(name, at) };
    if (!listed || !MEASURES.includes(name)) return operator;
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

/** Throws for what does not pass through the table: the user's own operators, and a RegExp in any operand. */
export function checkLeaves(condition: Condition, policy: Policy, above: Path = []): void {
  if (condition.kind !== 'leaf') return condition.conditions.forEach((member) => checkLeaves(member, policy, above));
  const { operator, operand, inner } = condition;
  const path = [...above, ...condition.path];
  if (operator === 'passes') {
    const [name] = operand as [string];
    if (policy.operators?.includes(name) === false) refuseOperator(name, joinPath(path));
  }
  if (!policy.regex) snapshot(operand, '', (part) => isRegExp(part) && refuseRegex(joinPath(path)));
  if (inner) checkLeaves(inner, policy, path);
}
