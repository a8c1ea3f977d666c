// The loop that runs for every row. It spells out most type checks, since here even a call to a guard shows in the time.
import { isRecord, type Fields } from '../base/values.ts';
import type { Test } from '../expression/operator.ts';

/** The step to take next, or the verdict on the row. */
export type Next = Step | boolean;

/** The values from one to another, both included. */
export interface Bounds<Value> {
  readonly low: Value;
  readonly high: Value;
}

/** A leaf, and where to go when it holds or fails. Groups and negations are only these jumps. */
export interface Step {
  readonly pass: Next;
  readonly fail: Next;
  /** The leaf's full test of a row. The other fields are shortcuts to the same verdict. */
  readonly testRow: Test;
  /** The one or two keys of a path that can be read directly. */
  readonly key: string | undefined;
  readonly innerKey: string | undefined;
  /** Whether `innerKey` may be read from each element, where `key` leads to an array. */
  readonly readsElements: boolean;
  /** The test of an object or array that those keys lead to. */
  readonly testObject: Test;
  /** The tests of a number and of a string there. */
  readonly testNumber: Test;
  readonly testString: Test;
  /** The numbers and the one string that pass, where the operator's lookup says so: this saves calling a test. */
  readonly numbers: (Bounds<number> & { readonly excluded: number }) | undefined;
  readonly text: string | undefined;
  /** ISO text outside these days leads to `fail`, at this step or the next, so it need not be parsed. */
  readonly days: Bounds<string> | undefined;
}

/** One loop runs the steps, as a call per node would cost more than most tests do. */
export function runSteps(first: Next): Test {
  return (row, index, rows) => {
    const record = typeof row === 'object' && row !== null && !Array.isArray(row) ? (row as Fields) : undefined;
    let next = first;
    while (next !== true && next !== false) {
      const { key, innerKey, pass, fail }: Step = next;
      const field = record === undefined || key === undefined ? undefined : record[key];
      const value = innerKey === undefined ? field : valueAt(field, innerKey);
      if (typeof value === 'number') next = holdsForNumber(next, value) ? pass : fail;
      else if (typeof value === 'string') {
        next = !isOutside(value, next.days) && holdsForString(next, value) ? pass : fail;
      } else if (typeof value === 'object' && value !== null) next = next.testObject(value) ? pass : fail;
      else next = (holdsForSome(next, field) ?? next.testRow(row, index, rows)) ? pass : fail;
    }
    return next;
  };
}

function valueAt(holder: unknown, key: string): unknown {
  return typeof holder === 'object' && holder !== null && !Array.isArray(holder) ? (holder as Fields)[key] : undefined;
}

function holdsForNumber(step: Step, value: number): boolean {
  const { numbers } = step;
  if (numbers === undefined) return step.testNumber(value);
  return value >= numbers.low && value <= numbers.high && value !== numbers.excluded;
}

function holdsForString(step: Step, value: string): boolean {
  return step.text === undefined ? step.testString(value) : value === step.text;
}

/** Only text that begins with a day sorts as its date does. A declared field also reads weeks and epoch times. */
function isOutside(text: string, days: Bounds<string> | undefined): boolean {
  return days !== undefined && (text < days.low || text > days.high) && text[4] === '-' && text[7] === '-';
}

/** The verdict on a list of objects that hold numbers or strings, or `undefined` where it takes a walk to tell. */
function holdsForSome(step: Step, list: unknown): boolean | undefined {
  if (!step.readsElements || !Array.isArray(list)) return undefined;
  for (const element of list) {
    // Not `valueAt`: engines speed up a read that meets few keys, and that one meets those of every path.
    const value = isRecord(element) ? element[step.innerKey!] : undefined;
    if (typeof value !== 'number' && typeof value !== 'string') return undefined;
    if (typeof value === 'number' ? holdsForNumber(step, value) : holdsForString(step, value)) return true;
  }
  return false;
}
