import { listIn } from '../base/collections.ts';
import { plainValue } from '../base/value-objects.ts';
import { isFiniteNumber, isObject, isRecord, isString, type Fields } from '../base/values.ts';
import { childrenOf, type Condition, type Leaf } from '../expression/condition.ts';
import type { Lookup, NumberRange } from '../expression/lookup.ts';
import type { Test, TestContext } from '../expression/operator.ts';
import { isAsyncFunction, refuseAsync, settled } from '../operators/promises.ts';
import { operatorOf } from '../operators/table.ts';
import { deepTest } from './deep.ts';
import { createNesting, remembering, startingAfresh, type Nesting } from './revisits.ts';
import { elementsOf, hasPlainKeys, walkerFor } from './walk.ts';

export interface CompileContext extends TestContext {
  /** Set inside an `$elemMatch` that holds another. */
  readonly nesting?: Nesting;
}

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
  /** The tests of a number and of a string there. */
  readonly testNumber: Test;
  readonly testString: Test;
  /** The numbers and the one string that pass, where the operator's lookup says so: this saves calling a test. */
  readonly numbers: NumberRange | undefined;
  readonly text: string | undefined;
}

/**
 * Compiles a condition tree. All work that depends only on the expression is done here.
 * One loop runs the steps, as a call per node would cost more than most tests do.
 */
export function toPredicate(condition: Condition, context: CompileContext): Test {
  const first = link(condition, true, false, context);
  return (row, index, rows) => {
    const record = isRecord(row) ? row : undefined;
    let next = first;
    while (next !== true && next !== false) {
      const value = readDirectly(next, record);
      let holds: boolean;
      if (typeof value === 'number') holds = next.numbers ? isInRange(value, next.numbers) : next.testNumber(value);
      else if (typeof value === 'string') {
        holds = next.text === undefined ? next.testString(value) : value === next.text;
      } else if (isObject(value)) holds = next.testObject(value);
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
function link(condition: Condition, pass: Next, fail: Next, context: CompileContext): Next {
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

function toStep(leaf: Leaf, pass: Next, fail: Next, context: CompileContext): Step {
  const { path, reader } = leaf;
  const lookup = lookupOf(leaf, context);
  const test = synchronousTest(leaf, context);
  const tests = { testNumber: test, testString: test, testAny: endOfPathTest(leaf, test, lookup, context) };
  const converting = reader?.converting?.(tests, lookup);
  const { testNumber, testString, testAny } = converting ?? tests;
  const isDirect = path.length <= 2 && (!reader || converting);
  const [key, innerKey] = isDirect && hasPlainKeys(path) ? path : [];
  // A shortcut holds for values that are of the declared type already.
  const type = reader?.field?.type;
  return {
    pass,
    fail,
    testRow: rowTest(leaf, tests.testAny),
    key,
    innerKey,
    testObject: testAny,
    testNumber,
    testString,
    numbers: !converting || type === 'number' ? numbersIn(lookup) : undefined,
    text: !converting || type === 'text' ? textIn(lookup) : undefined,
  };
}

function synchronousTest(leaf: Leaf, context: CompileContext): Test {
  const test = operatorTest(leaf, context);
  if (!operatorOf(leaf).callsUserCode) return test;
  const { at } = leaf.written;
  if (!context.allowsAsync && isAsyncFunction(leaf.operand)) refuseAsync(at);
  return (...given) => settled(test(...given), at);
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

/** The operator's test, extended to the elements, the inner values or the plain value of what ends the path. */
function endOfPathTest(leaf: Leaf, test: Test, lookup: Lookup | undefined, { settings }: TestContext): Test {
  if (leaf.deep) return deepTest(test, settings.maxDepth);
  // Equality knows value objects itself, and a test without a lookup, such as the user's own, wants them as they are.
  const testOne: Test = lookup && lookup.kind !== 'values' ? (value) => test(plainValue(value)) : test;
  if (operatorOf(leaf).arrays) return testOne;
  return (value) => {
    if (!isObject(value)) return test(value);
    const list = listIn(value);
    return list ? test(value) || elementsOf(list).some(testOne) : testOne(value);
  };
}

function rowTest(leaf: Leaf, test: Test): Test {
  const { path, reader } = leaf;
  if (path.length === 0 && !reader) return test;
  if (operatorOf(leaf).arrays !== 'gathered') return walkerFor(path, reader, (value) => test(value));

  let gathered: unknown[];
  const walk = walkerFor(path, reader, (value, inArray) => {
    if (inArray) gathered.push(value);
    return test(value);
  });
  return (row) => {
    gathered = [];
    return walk(row) || test(gathered);
  };
}

/** Whether a condition goes into lists within the element that it tests. */
function fansOut(condition: Condition): boolean {
  return condition.kind === 'leaf' ? operatorOf(condition).inner === 'element' : childrenOf(condition).some(fansOut);
}

/** Makes the test of a leaf that has an inner condition, so that nested ones meet each list only once. */
export function withNesting<Verdict>(
  leaf: Leaf,
  context: CompileContext,
  makeTest: (context: CompileContext) => (value: unknown) => Verdict,
): (value: unknown) => Verdict {
  if (!fansOut(leaf)) return makeTest(context);
  if (context.nesting) return remembering(makeTest(context), context.nesting);
  if (!fansOut(leaf.inner!)) return makeTest(context);
  const nesting = createNesting();
  return startingAfresh(makeTest({ ...context, nesting }), nesting);
}

/** The operator's own test of one value. */
export function operatorTest(leaf: Leaf, context: CompileContext): Test {
  const { test } = operatorOf(leaf);
  const { operand, inner } = leaf;
  if (!inner) return test(operand as never, context, () => true);
  return withNesting(leaf, context, (inside) => test(operand as never, context, toPredicate(inner, inside)));
}

/** Which values can pass the operator's test, if that depends on the value alone. */
export function lookupOf(leaf: Leaf, context: TestContext): Lookup | undefined {
  return operatorOf(leaf).lookup?.(leaf.operand as never, context);
}
