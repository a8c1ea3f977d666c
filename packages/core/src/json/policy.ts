import { toPredicate } from '../compile/predicate.ts';
import type { Condition } from '../expression/condition.ts';
import { declarationIn } from '../expression/declaration.ts';
import { FilterError } from '../expression/errors.ts';
import { checkNesting } from '../expression/limits.ts';
import { parse } from '../expression/parse.ts';
import { splitPath, type Path } from '../expression/path.ts';
import { readClock, readSettings, type Settings } from '../expression/settings.ts';
import {
  BOOLEAN,
  checkOption,
  listOf,
  shape,
  STRING,
  validator,
  wholeNumber,
  type Validator,
} from '../expression/validators.ts';
import { isPlainObject, isString } from '../base/values.ts';
import { checkFields, checkPath, checkReachable } from './allowed-fields.ts';
import { checkLeaves, tableFor } from './allowed-operators.ts';
import { checkCount, countConditions } from './count-conditions.ts';
import type { Policy } from './policy-types.ts';

/** Each key costs a pass over the rows. */
const MAX_SORT_KEYS = 32;

/** Validates a policy. */
export function readPolicy(policy: unknown = {}): Policy {
  // A Promise or a Map has no keys, and would allow everything.
  checkOption('policy', policy, validator(isPlainObject, 'a plain object'));
  const operatorName = validator(
    (name) => isString(name) && name.startsWith('$'),
    'the name of an operator, such as "$gte"',
  );
  const fields: Validator = (given) => (declarationIn(given) ? undefined : listOf(STRING)(given));
  checkOption(
    'policy',
    policy,
    shape({ fields, operators: listOf(operatorName), regex: BOOLEAN, maxConditions: wholeNumber(0) }),
  );
  return policy as Policy;
}

/** `undefined` where all are allowed. */
function allowedPaths({ fields }: Policy): Path[] | undefined {
  const declaration = declarationIn(fields);
  if (declaration) return declaration.fields.map(({ path }) => path);
  return (fields as readonly string[] | undefined)?.map(splitPath);
}

function parseWithinFields(expression: unknown, policy: Policy, settings: Settings): Condition {
  const allowed = allowedPaths(policy);
  let condition: Condition;
  try {
    condition = parse(expression, tableFor(policy), settings);
  } catch (error) {
    // The complaint about an operand would tell a stranger the type and the listed values of a forbidden field.
    if (allowed && error instanceof FilterError && error.field !== undefined) {
      checkReachable(splitPath(error.field), allowed, error.path);
    }
    throw error;
  }
  if (allowed) checkFields(condition, allowed);
  return condition;
}

/**
 * Throws unless an expression is valid and within a policy from `readPolicy`. `spent` is how many conditions the same
 * request has elsewhere.
 */
export function checkExpression(expression: unknown, policy: Policy, options?: unknown, spent = 0): void {
  const settings = readSettings(options);
  const condition = parseWithinFields(expression, policy, settings);
  checkLeaves(condition, policy);
  if (policy.maxConditions !== undefined) checkCount(spent + countConditions(expression, condition, settings), policy);
  // Compiling runs the user's own operators on their operands. It comes last, so they see only what the policy allows.
  toPredicate(condition, { settings, now: () => readClock(settings) });
}

/** Throws unless an `orderBy` is valid and within a policy from `readPolicy`. */
export function checkOrderBy(orderBy: unknown, policy: Policy): void {
  const { order } = readSettings({ orderBy });
  if (order.length > MAX_SORT_KEYS) {
    throw new FilterError('LIMIT_EXCEEDED', `More than ${MAX_SORT_KEYS} sort keys. Use fewer.`, 'orderBy');
  }
  const allowed = allowedPaths(policy);
  for (const { path } of order) {
    checkNesting(path.length, 'orderBy');
    if (allowed) checkPath(path, allowed, 'orderBy');
  }
}
