import type { Condition, Leaf } from '../expression/condition.ts';
import type { Test, TestContext } from '../expression/operator.ts';
import { isArray, isObject } from '../expression/values.ts';
import { operators } from '../operators/table.ts';
import { deepTest } from './deep.ts';
import { isBuiltInKey, someElement, walker } from './walk.ts';

/** Compiles a condition tree to closures. All work that depends only on the expression is done here. */
export function toPredicate(condition: Condition, context: TestContext): Test {
  if (condition.kind === 'leaf') return leafPredicate(condition, context);
  if (condition.kind === 'not') {
    const holds = toPredicate(condition.condition, context);
    return (row, index, rows) => !holds(row, index, rows);
  }
  const members = condition.conditions.map((member) => toPredicate(member, context));
  const decisive = condition.kind === 'or';
  return (row, index, rows) => {
    for (const holds of members) if (!holds(row, index, rows) !== decisive) return decisive;
    return !decisive;
  };
}

/** The operator's own test of one value. */
export const operatorTest = ({ operator, operand, inner }: Leaf, context: TestContext): Test =>
  operators[operator]!.test!(operand as never, context, (inner && toPredicate(inner, context))!);

/** The test of what stands at the end of a leaf's path, arrays and objects to search included. */
export function valueTest(leaf: Leaf, context: TestContext): Test {
  const test = operatorTest(leaf, context);
  if (leaf.deep) return deepTest(test, context.settings.maxDepth);
  if (operators[leaf.operator]!.sees) return test;
  return (value) => test(value) || (isArray(value) && someElement(value, test));
}

function leafPredicate(leaf: Leaf, context: TestContext): Test {
  const { path } = leaf;
  const test = valueTest(leaf, context);
  if (!path.length) return test;
  if (operators[leaf.operator]!.sees === 'gathered') {
    let gathered: unknown[];
    const walk = walker(path, (value, inArray) => test(value) || (!!inArray && !gathered.push(value)));
    return (row) => ((gathered = []), walk(row) || test(gathered));
  }
  const walk = walker(path, (value) => test(value));
  if (path.some((key) => key === null || isBuiltInKey(key))) return walk;
  return (row) => {
    let value = row;
    for (const key of path) {
      if (!isObject(value) || isArray(value)) return walk(row);
      value = value[key!];
    }
    return typeof value === 'function' || (value === undefined && path.length > 1) ? walk(row) : test(value);
  };
}
