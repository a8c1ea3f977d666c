import { listIn } from '../base/collections.ts';
import { plainValue } from '../base/value-objects.ts';
import { isFiniteNumber, isMadeByObject, isObject, isString } from '../base/values.ts';
import { childrenOf, type Condition, type Leaf } from '../expression/condition.ts';
import { isDateType } from '../expression/declaration.ts';
import { DATE_MARGIN, type Lookup } from '../expression/lookup.ts';
import type { Test, TestContext } from '../expression/operator.ts';
import { isIndexSegment } from '../expression/path.ts';
import { isAsyncFunction, refuseAsync, settled } from '../operators/promises.ts';
import { operatorOf } from '../operators/table.ts';
import { deepTest } from './deep.ts';
import { createNesting, remembering, startingAfresh, type Nesting } from './revisits.ts';
import { runSteps, type Next, type Step } from './steps.ts';
import { elementsOf, hasPlainKeys, walkerFor } from './walk.ts';

export interface CompileContext extends TestContext {
  /** Set inside an `$elemMatch` that holds another. */
  readonly nesting?: Nesting;
}

/** Compiles a condition tree. All work that depends only on the expression is done here. */
export function toPredicate(condition: Condition, context: CompileContext): Test {
  return runSteps(link(condition, true, false, context));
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
  // Where two steps must hold for one value, as the ends of a period must, the first rules out what the second would.
  const isPaired = typeof pass !== 'boolean' && pass.fail === fail && pass.key === key && pass.innerKey === innerKey;
  return {
    pass,
    fail,
    testRow: rowTest(leaf, tests.testAny),
    key,
    innerKey,
    readsElements: lookup !== undefined && innerKey !== undefined && !isIndexSegment(innerKey),
    testObject: testAny,
    testNumber,
    testString,
    numbers: !converting || type === 'number' ? numbersIn(lookup) : undefined,
    text: !converting || type === 'text' ? textIn(lookup) : undefined,
    days: !converting || isDateType(type) ? daysIn(lookup, isPaired ? pass.days : undefined) : undefined,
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

/** With `NaN` where no end is excluded, the loop compares only numbers. */
function numbersIn(lookup: Lookup | undefined): Step['numbers'] {
  if (lookup?.kind === 'numbers') {
    const { low, high, excluded = NaN } = lookup.range;
    return { low, high, excluded };
  }
  const only = onlyValueIn(lookup);
  return isFiniteNumber(only) ? { low: only, high: only, excluded: NaN } : undefined;
}

/** The day of an instant, if its year has four digits. */
function dayText(instant: number): string | undefined {
  const text: string | null = new Date(instant).toJSON();
  return text?.length === 24 ? text.slice(0, 10) : undefined;
}

/** The days on which a date that passes can be written, among those of `within`. */
function daysIn(lookup: Lookup | undefined, within: Step['days'] = { low: '', high: '~' }): Step['days'] {
  if (lookup?.kind !== 'dates') return undefined;
  return {
    low: dayText(lookup.from - DATE_MARGIN) ?? within.low,
    high: dayText(lookup.to + DATE_MARGIN) ?? within.high,
  };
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
    if (!isObject(value) || value instanceof Date) return test(value);
    const list = isMadeByObject(value) ? undefined : listIn(value);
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
