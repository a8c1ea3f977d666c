import { isArray, isFiniteNumber, isObject, isRecord, isString, type Fields } from '../base/values.ts';
import type { Condition, Leaf } from '../expression/condition.ts';
import type { Lookup, NumberRange } from '../expression/lookup.ts';
import type { Test, TestContext } from '../expression/operator.ts';
import { operatorOf } from '../operators/table.ts';
import { deepTest } from './deep.ts';
import { elementsOf, hasPlainKeys, walker } from './walk.ts';

/** The step to take next, or the verdict on the row. */
type Next = Step | boolean;

/** A leaf, and where to go when it holds or fails. Groups and negations are only these jumps. */
interface Step {
  readonly pass: Next;
  readonly fail: Next;
  /** The leaf's full test of a row. The other fields are shortcuts to the same verdict. */
  readonly testRow: Test;
  /** The one or two keys of a path that can be read directly. */
  readonly key: string | undefined;
  readonly innerKey: string | undefined;
  /** The test of an object or array that those keys lead to. */
  readonly testObject: Test;
  /** The operator's test, for a number or string that those keys lead to. */
  readonly test: Test;
  /** The numbers and the one string that pass, where the operator's lookup says so: this saves calling `test`. */
  readonly numbers: NumberRange | undefined;
  readonly text: string | undefined;
}

/**
 * Compiles a condition tree. All work that depends only on the expression is done here.
 * One loop runs the steps, as a call per node would cost more than most tests do.
 */
export function toPredicate(condition: Condition, context: TestContext): Test {
  const first = link(condition, true, false, context);
  return (row, index, rows) => {
    const record = isRecord(row) ? row : undefined;
    let next = first;
    while (next !== true && next !== false) {
      const value = readDirectly(next, record);
      let holds: boolean;
      if (typeof value === 'number') holds = next.numbers ? isInRange(value, next.numbers) : next.test(value);
      else if (typeof value === 'string') holds = next.text === undefined ? next.test(value) : value === next.text;
      else if (isObject(value)) holds = next.testObject(value);
      else holds = next.testRow(row, index, rows);
      next = holds ? next.pass : next.fail;
    }
    return next;
  };
}

/** The value at a step's keys, or `undefined` where it takes a walk to tell. */
function readDirectly({ key, innerKey }: Step, record: Fields | undefined): unknown {
  if (record === undefined || key === undefined) return undefined;
  const value = record[key];
  if (innerKey === undefined) return value;
  return isRecord(value) ? value[innerKey] : undefined;
}

function isInRange(value: number, { low, high, excluded }: NumberRange): boolean {
  return value >= low && value <= high && value !== excluded;
}

/** The first step of a condition, which leads to `pass` if the condition holds and to `fail` if not. */
function link(condition: Condition, pass: Next, fail: Next, context: TestContext): Next {
  switch (condition.kind) {
    case 'leaf':
      return toStep(condition, pass, fail, context);
    case 'not':
      return link(condition.conditions[0], fail, pass, context);
    case 'and':
      return condition.conditions.reduceRight((rest, member) => link(member, rest, fail, context), pass);
    case 'or':
      return condition.conditions.reduceRight((rest, member) => link(member, pass, rest, context), fail);
  }
}

function toStep(leaf: Leaf, pass: Next, fail: Next, context: TestContext): Step {
  const test = operatorTest(leaf, context);
  const testObject = endOfPathTest(leaf, test, context);
  const testRow = rowTest(leaf, testObject);
  const [key, innerKey] = leaf.path.length <= 2 && hasPlainKeys(leaf.path) ? leaf.path : [];
  const lookup = lookupOf(leaf, context);
  return { pass, fail, testRow, key, innerKey, testObject, test, numbers: numbersIn(lookup), text: textIn(lookup) };
}

const onlyValueIn = (lookup: Lookup | undefined): unknown =>
  lookup?.kind === 'values' && lookup.values.length === 1 ? lookup.values[0] : undefined;

function numbersIn(lookup: Lookup | undefined): NumberRange | undefined {
  if (lookup?.kind === 'numbers') return lookup.range;
  const only = onlyValueIn(lookup);
  return isFiniteNumber(only) ? { low: only, high: only, excluded: undefined } : undefined;
}

function textIn(lookup: Lookup | undefined): string | undefined {
  const only = onlyValueIn(lookup);
  return isString(only) ? only : undefined;
}

/** The operator's test, extended to the elements or inner values of what stands at the end of the path. */
function endOfPathTest(leaf: Leaf, test: Test, { settings }: TestContext): Test {
  if (leaf.deep) return deepTest(test, settings.maxDepth);
  if (operatorOf(leaf).arrays) return test;
  return (value) => test(value) || (isArray(value) && elementsOf(value).some(test));
}

function rowTest(leaf: Leaf, test: Test): Test {
  if (leaf.path.length === 0) return test;
  if (operatorOf(leaf).arrays !== 'gathered') return walker(leaf.path, (value) => test(value));

  let gathered: unknown[];
  const walk = walker(leaf.path, (value, inArray) => {
    if (inArray) gathered.push(value);
    return test(value);
  });
  return (row) => {
    gathered = [];
    return walk(row) || test(gathered);
  };
}

/** The operator's own test of one value. */
export function operatorTest(leaf: Leaf, context: TestContext): Test {
  const inner = leaf.inner ? toPredicate(leaf.inner, context) : () => true;
  return operatorOf(leaf).test(leaf.operand as never, context, inner);
}

/** Which values can pass the operator's test, if that depends on the value alone. */
export function lookupOf(leaf: Leaf, context: TestContext): Lookup | undefined {
  return operatorOf(leaf).lookup?.(leaf.operand as never, context);
}
