import type { Condition, Leaf } from '../expression/condition.ts';
import type { Shortcut, Test, TestContext } from '../expression/operator.ts';
import { EVERY_KEY } from '../expression/path.ts';
import { isArray, isObject } from '../expression/values.ts';
import { operators } from '../operators/table.ts';
import { deepTest } from './deep.ts';
import { elementsOf, isBuiltInKey, walker } from './walk.ts';

/** A leaf, and where to go when it holds or fails. Groups and negations are only these jumps. */
interface Step {
  readonly ifTrue: Step | boolean;
  readonly ifFalse: Step | boolean;
  /** The leaf's full test of a row. */
  readonly holds: Test;
  /** The one or two keys of a path that can be read directly. */
  readonly key: string | undefined;
  readonly innerKey: string | undefined;
  /** The operator's test, for a number or string that those keys lead to, and its shortcut. */
  readonly test: Test;
  readonly low: number | undefined;
  readonly high: number | undefined;
  readonly except: unknown;
  readonly text: string | undefined;
}

/**
 * Compiles a condition tree. All work that depends only on the expression is done here.
 * One loop runs the steps, as a call per node would cost more than most tests do.
 */
export function toPredicate(condition: Condition, context: TestContext): Test {
  const first = link(condition, true, false, context);
  return (row, index, rows) => {
    const isRecord = isObject(row) && !isArray(row);
    let step = first;
    while (step !== true && step !== false) {
      let value = isRecord && step.key !== undefined && row[step.key];
      if (step.innerKey !== undefined) value = isObject(value) && !isArray(value) && value[step.innerKey];
      const holds =
        typeof value === 'number'
          ? step.low === undefined
            ? step.test(value)
            : value >= step.low && value <= step.high! && value !== step.except
          : typeof value === 'string'
            ? step.text === undefined
              ? step.test(value)
              : value === step.text
            : step.holds(row, index, rows);
      step = holds ? step.ifTrue : step.ifFalse;
    }
    return step;
  };
}

function link(
  condition: Condition,
  ifTrue: Step | boolean,
  ifFalse: Step | boolean,
  context: TestContext,
): Step | boolean {
  if (condition.kind === 'not') return link(condition.conditions[0], ifFalse, ifTrue, context);
  if (condition.kind !== 'leaf') {
    const isAnd = condition.kind === 'and';
    return condition.conditions.reduceRight(
      (next, member) => link(member, isAnd ? next : ifTrue, isAnd ? ifFalse : next, context),
      isAnd ? ifTrue : ifFalse,
    );
  }
  const { path } = condition;
  const test = operatorTest(condition, context);
  const { low, high, except, text } = test;
  const [key, innerKey] =
    path.length > 2 || path.some((key) => key === EVERY_KEY || isBuiltInKey(key)) ? [] : (path as string[]);
  return { ifTrue, ifFalse, holds: rowTest(condition, test, context), key, innerKey, test, low, high, except, text };
}

/** The operator's own test of one value. */
export const operatorTest = ({ operator, operand, inner }: Leaf, context: TestContext): Shortcut =>
  operators[operator]!.test!(operand as never, context, (inner && toPredicate(inner, context))!);

function rowTest({ path, operator, deep }: Leaf, test: Test, { settings }: TestContext): Test {
  const { sees } = operators[operator]!;
  const accepts: Test = deep
    ? deepTest(test, settings.maxDepth)
    : sees
      ? test
      : (value) => test(value) || (isArray(value) && elementsOf(value).some(test));
  if (!path.length) return accepts;
  if (sees !== 'gathered') return walker(path, (value) => accepts(value));
  let gathered: unknown[];
  const walk = walker(path, (value, inArray) => test(value) || (!!inArray && !gathered.push(value)));
  return (row) => ((gathered = []), walk(row) || test(gathered));
}
