import { childrenOf, type Condition, type Leaf } from '../expression/condition.ts';
import type { TestContext } from '../expression/operator.ts';
import { isArray } from '../base/values.ts';
import { functionOperators } from '../operators/functions.ts';
import { operatorTest, toPredicate } from './predicate.ts';
import { valuesReader } from './walk.ts';

type AsyncTest = (value: unknown, index?: number, rows?: readonly unknown[]) => boolean | Promise<boolean>;

/** Whether the condition calls a function of the user's, other than the comparator. */
export const callsUserCode = (condition: Condition): boolean =>
  condition.kind === 'leaf'
    ? Object.hasOwn(functionOperators, condition.operator) || (!!condition.inner && callsUserCode(condition.inner))
    : childrenOf(condition).some(callsUserCode);

async function someAsync(
  values: readonly unknown[],
  test: (value: unknown, index: number) => ReturnType<AsyncTest>,
): Promise<boolean> {
  for (const [index, value] of values.entries()) if (await test(value, index)) return true;
  return false;
}

/** As `toPredicate`, but waits for the user's functions wherever they stand: unawaited, a promise would count as true. */
export function toAsyncPredicate(condition: Condition, context: TestContext): AsyncTest {
  if (!callsUserCode(condition)) return toPredicate(condition, context);
  if (condition.kind === 'leaf') return leafPredicate(condition, context);
  const members = childrenOf(condition).map((member) => toAsyncPredicate(member, context));
  if (condition.kind === 'not') return async (...row) => !(await members[0]!(...row));
  const decisive = condition.kind === 'or';
  return async (...row) => {
    for (const holds of members) if (!!(await holds(...row)) === decisive) return decisive;
    return !decisive;
  };
}

function leafPredicate(leaf: Leaf, context: TestContext): AsyncTest {
  let test: AsyncTest = operatorTest(leaf, context);
  if (leaf.operator === '$elemMatch') {
    const matches = toAsyncPredicate(leaf.inner!, context);
    test = (value) => isArray(value) && someAsync(value, (element, index) => matches(element, index, value));
  }
  if (!leaf.path.length) return test;
  const valuesIn = valuesReader(leaf.path);
  return (row) => someAsync(valuesIn(row), (value) => test(value));
}
