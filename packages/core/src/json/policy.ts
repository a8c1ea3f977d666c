import { toPredicate } from '../compile/predicate.ts';
import { FilterError } from '../expression/errors.ts';
import { checkNesting } from '../expression/limits.ts';
import { parse } from '../expression/parse.ts';
import { splitPath } from '../expression/path.ts';
import { readClock, readSettings } from '../expression/settings.ts';
import { BOOLEAN, checkOption, listOf, shape, STRING, validator } from '../expression/validators.ts';
import { isPlainObject, isString } from '../base/values.ts';
import { checkFields, checkPath } from './allowed-fields.ts';
import { checkLeaves, tableFor } from './allowed-operators.ts';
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
  checkOption('policy', policy, shape({ fields: listOf(STRING), operators: listOf(operatorName), regex: BOOLEAN }));
  return policy as Policy;
}

/** Throws unless an expression is valid and within a policy from `readPolicy`. */
export function checkExpression(expression: unknown, policy: Policy, options?: unknown): void {
  const settings = readSettings(options);
  const condition = parse(expression, tableFor(policy), settings);
  if (policy.fields) checkFields(condition, policy.fields.map(splitPath));
  checkLeaves(condition, policy);
  // Compiling runs the user's own operators on their operands. It comes last, so they see only what the policy allows.
  toPredicate(condition, { settings, now: () => readClock(settings) });
}

/** Throws unless an `orderBy` is valid and within a policy from `readPolicy`. */
export function checkOrderBy(orderBy: unknown, policy: Policy): void {
  const { order } = readSettings({ orderBy });
  if (order.length > MAX_SORT_KEYS) {
    throw new FilterError('LIMIT_EXCEEDED', `More than ${MAX_SORT_KEYS} sort keys. Use fewer.`, 'orderBy');
  }
  const allowed = policy.fields?.map(splitPath);
  for (const { path } of order) {
    checkNesting(path.length, 'orderBy');
    if (allowed) checkPath(path, allowed, 'orderBy');
  }
}
