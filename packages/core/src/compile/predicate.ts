import type { Condition, Leaf } from '../expression/condition.ts';
import type { Shortcut, Test, TestContext } from '../expression/operator.ts';
import { isArray, isObject } from '../base/values.ts';
import { operators } from '../operators/table.ts';
import { deepTest } from './deep.ts';
import { elementsOf, needsCare, walker } from './walk.ts';

/** A leaf, and where to go when it holds or fails. Groups and negations are only these jumps. */
interface Step {
  readonly pass: Step | boolean;
  readonly fail: Step | boolean;
  /** The leaf's full test of a row. */
  readonly holds: Test;
  /** The one or two keys of a path that can be read directly. */
  readonly key: string | undefined;
  readonly innerKey: string | undefined;
  /** The test of an object or array that those keys lead to. */
  readonly accepts: Test;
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
            : isObject(value)
              ? step.accepts(value)
              : step.holds(row, index, rows);
      step = holds ? step.pass : step.fail;
    }
    return step;
  };
}

function link(condition: Condition, pass: Step | boolean, fail: Step | boolean, context: TestContext): Step | boolean {
  if (condition.kind === 'not') return link(condition.conditions[0], fail, pass, context);
  if (condition.kind !== 'leaf') {
    const isAnd = condition.kind === 'and';
    return condition.conditions.reduceRight(
      (next, member) => link(member, isAnd ? next : pass, isAnd ? fail : next, context),
      isAnd ? pass : fail,
    );
  }
  const { path, deep } = condition;
  const { sees } = operators[condition.operator]!;
  const test = operatorTest(condition, context);
  const accepts: Test = deep
    ? deepTest(test, context.settings.maxDepth)
    : sees
      ? test
      : (value) => test(value) || (isArray(value) && elementsOf(value).some(test));
  let gathered: unknown[];
  const walk = walker(
    path,
    (value, inArray) => accepts(value) || (sees === 'gathered' && !!inArray && !gathered.push(value)),
  );
  const holds: Test =
    sees === 'gathered' ? (row) => ((gathered = []), walk(row) || test(gathered)) : path.length ? walk : accepts;
  const [key, innerKey] = path.length > 2 || needsCare(path) ? [] : (path as string[]);
  return {
    pass,
    fail,
    holds,
    key,
    innerKey,
    accepts,
    test,
    low: test.low,
    high: test.high,
    except: test.except,
    text: test.text,
  };
}

/** The operator's own test of one value. */
export const operatorTest = ({ operator, operand, inner }: Leaf, context: TestContext): Shortcut =>
  operators[operator]!.test!(operand as never, context, (inner && toPredicate(inner, context))!);
