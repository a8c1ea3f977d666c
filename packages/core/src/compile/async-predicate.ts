import { listIn } from '../base/collections.ts';
import type { Condition, Leaf } from '../expression/condition.ts';
import { operatorOf } from '../operators/table.ts';
import { operatorTest, toPredicate, withNesting, type CompileContext } from './predicate.ts';
import { valuesReader } from './walk.ts';

type AsyncTest = (value: unknown, index?: number, rows?: readonly unknown[]) => boolean | Promise<boolean>;

/** Whether the condition calls a function of the user's, other than the comparator. */
export function callsUserCode(condition: Condition): boolean {
  if (condition.kind !== 'leaf') return condition.conditions.some(callsUserCode);
  if (operatorOf(condition).callsUserCode) return true;
  return condition.inner !== undefined && callsUserCode(condition.inner);
}

async function someAsync<T>(
  items: readonly T[],
  test: (item: T, index: number) => ReturnType<AsyncTest>,
): Promise<boolean> {
  for (const [index, item] of items.entries()) {
    if (await test(item, index)) return true;
  }
  return false;
}

/** As `toPredicate`, but waits for the user's functions wherever they stand: unawaited, a promise would count as true. */
export function toAsyncPredicate(condition: Condition, context: CompileContext): AsyncTest {
  if (!callsUserCode(condition)) return toPredicate(condition, context);
  if (condition.kind === 'leaf') return leafPredicate(condition, context);
  const members = condition.conditions.map((member) => toAsyncPredicate(member, context));
  if (condition.kind === 'not') return async (...row) => !(await members[0]!(...row));
  if (condition.kind === 'or') return (...row) => someAsync(members, (holds) => holds(...row));
  return async (...row) => {
    for (const holds of members) {
      if (!(await holds(...row))) return false;
    }
    return true;
  };
}

function leafPredicate(leaf: Leaf, context: CompileContext): AsyncTest {
  const test = operatorOf(leaf).inner === 'element' ? elementTest(leaf, context) : operatorTest(leaf, context);
  if (leaf.path.length === 0 && !leaf.reader) return test;
  const valuesIn = valuesReader(leaf.path, leaf.reader);
  return (row) => someAsync(valuesIn(row), (value) => test(value));
}

function elementTest(leaf: Leaf, context: CompileContext): AsyncTest {
  return withNesting(leaf, context, (inside) => {
    const matches = toAsyncPredicate(leaf.inner!, inside);
    return (value) => {
      const list = listIn(value) ?? [];
      return someAsync(list, (element, index) => matches(element, index, list));
    };
  });
}
