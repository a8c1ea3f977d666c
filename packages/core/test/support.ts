import { inspect } from 'node:util';
import * as entry from '@cribble/core';
import { expect, test } from 'vitest';

/** The public entry without its types, because these tests also pass what the types forbid. */
export const core = entry as unknown as Record<keyof typeof entry, any>;

/** Noon on a Sunday. */
export const clock = { now: new Date('2025-06-15T12:00:00Z'), timeZone: 'UTC' };

export const date = (iso: string) => new Date(iso);

export const label = (value: unknown) => inspect(value, { depth: 4, breakLength: Infinity, compact: true });

/** Rows with the field `a`; `undefined` makes a row without it. */
export const column = (...values: unknown[]) => values.map((a) => (a === undefined ? {} : { a }));

/** The error of a call, which has to be a `FilterError`. */
export function errorOf(call: () => unknown): entry.FilterError {
  try {
    call();
  } catch (error) {
    if (error instanceof entry.FilterError) return error;
    throw error;
  }
  throw new Error('The call did not throw.');
}

export type Case = [condition: unknown, matching: unknown[], others: unknown[], options?: object];

/** One test for each expression: it keeps just the matching rows, and its negation just the others. */
export function rowCases(cases: Case[], shared?: object) {
  for (const [expression, matching, others, own] of cases) {
    test(`${label(expression)}${own ? ` with ${label(own)}` : ''}`, () => {
      const options = { ...shared, ...own };
      const rows = [...others, ...matching];
      expect(core.filter(rows, expression, options)).toEqual(matching);
      expect(core.filter(rows, { $nor: [expression] }, options)).toEqual(others);
    });
  }
}

/** One test for each condition at a field, read directly, negated, and at the end of a longer path. */
export function fieldCases(cases: Case[], shared?: object) {
  for (const [condition, matching, others, own] of cases) {
    test(`${label(condition)}${own ? ` with ${label(own)}` : ''}`, () => {
      const rows = column(...others, ...matching);
      const kept = (data: unknown[], expression: object) => core.filter(data, expression, { ...shared, ...own });
      const nested = (list: unknown[]) => list.map((row) => ({ row }));
      expect(kept(rows, { a: condition })).toEqual(column(...matching));
      expect(kept(rows, { a: { $not: condition } })).toEqual(column(...others));
      expect(kept(nested(rows), { 'row.a': condition })).toEqual(nested(column(...matching)));
    });
  }
}

/** One test for each operand: it is refused without any row, by an error that names the operator and the field. */
export function invalidOperands(operator: string, operands: unknown[]) {
  for (const operand of operands) {
    test(`${operator} refuses ${label(operand)}`, () => {
      const error = errorOf(() => core.filter([], { price: { [operator]: operand } }));
      expect(error.code).toBe('INVALID_OPERAND');
      expect(error.path).toMatch(/^price/);
      expect(error.message).toContain(operator);
    });
  }
}

/** An endless source of 0, 1, 2, ... that records how it was read. It gives up where a scan fails to stop. */
export function counter() {
  const state = { read: 0, closed: false };
  function* numbers() {
    try {
      while (state.read < 10_000) yield state.read++;
      throw new Error('The scan did not stop.');
    } finally {
      state.closed = true;
    }
  }
  return { state, rows: numbers() };
}

export async function collect(rows: AsyncIterable<unknown>) {
  const found = [];
  for await (const row of rows) found.push(row);
  return found;
}

/** A value inside `depth` layers. */
export function wrapped(depth: number, wrap: (inner: unknown) => unknown, value: unknown): any {
  while (depth--) value = wrap(value);
  return value;
}
