import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { clock, collect, core } from '../support.ts';
import * as any from './arbitraries.ts';

const run = (rows: unknown[], expression: unknown, options?: object) =>
  core.filter(rows, expression, { ...clock, ...options });

test('a negation is the exact complement', async () => {
  const opposites = fc.oneof(
    any.expression.map((expression) => [expression, { $not: expression }]),
    any.expression.map((expression) => [expression, { $nor: [expression] }]),
    any.condition.map((a) => [{ a }, { a: { $not: a } }]),
    any.operand.map((value) => [{ 'b.c': { $eq: value } }, { 'b.c': { $ne: value } }]),
    fc.array(any.operand).map((list) => [{ 'b.c': { $in: list } }, { 'b.c': { $nin: list } }]),
    any.pattern.map((text) => [{ 'b.c': text }, { 'b.c': `!${text}` }]),
    any.pattern.filter(Boolean).map((text) => [text, `!${text}`]),
  );
  await fc.assert(
    fc.property(any.rows, opposites, (rows, [expression, negation]) => {
      const kept = run(rows, expression);
      expect(run(rows, negation)).toEqual(rows.filter((row) => !kept.includes(row)));
    }),
    any.seeded(1500),
  );
});

test('$in is $eq to any entry', async () => {
  await fc.assert(
    fc.property(any.rows, fc.array(any.operand), (rows, list) => {
      expect(run(rows, { a: { $in: list } })).toEqual(run(rows, { $or: list.map(($eq) => ({ a: { $eq } })) }));
    }),
    any.seeded(),
  );
});

test('lazy, cached, compiled and plain results are equal', async () => {
  await fc.assert(
    fc.asyncProperty(any.rows, any.expression, any.options, async (rows, expression, own) => {
      const options = { ...clock, ...own };
      const plain = run(rows, expression, options);
      const results = [
        [...core.filterLazy(rows.values(), expression, options)],
        await collect(core.filterLazyAsync(rows, expression, options)),
        core.filterChunked(rows, expression, 2, options).flat(),
        core.filterFirst(rows, expression, 99, options),
        core.filterDebug(rows, expression, options).items,
        core.typedFilter(new Set(rows), { $and: [expression] }, options),
        run(rows, expression, { ...options, enableCache: true }),
        run(rows, expression, { ...options, enableCache: true }),
      ];
      for (const result of results) expect(result).toEqual(plain);
      expect(core.filterCount(rows, expression, options)).toBe(plain.length);
      expect(core.filterExists(rows, expression, options)).toBe(plain.length > 0);

      const all = run(rows, expression);
      expect(rows.filter(core.compile(expression, clock))).toEqual(all);
      expect(rows.filter((row) => core.matches(row, expression, clock))).toEqual(all);
      expect(rows.filter((row) => core.explain(row, expression, clock).matched)).toEqual(all);
    }),
    any.seeded(),
  );
});

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

test('frozen input is never written to', async () => {
  await fc.assert(
    fc.property(any.rows, any.expression, any.options, (...input) => {
      const before = fc.stringify(input);
      // A write to a frozen object throws in strict code; the text catches one to a Date.
      const [rows, expression, options] = frozen(input);
      core.filter(rows, expression, options);
      core.filterDebug(rows, expression, options);
      core.omitEmpty(expression);
      expect(fc.stringify(input)).toBe(before);
    }),
    any.seeded(),
  );
});

test('a limit gives the same rows as sorting all and slicing', async () => {
  const manyRows = fc.array(any.rows, { maxLength: 20, size: 'max' }).map((lists) => lists.flat());
  await fc.assert(
    fc.property(manyRows, any.orderBy, fc.nat(5), fc.integer({ min: 1, max: 12 }), (rows, orderBy, offset, limit) => {
      const places = (found: any[]) => found.map((row) => rows.indexOf(row));
      expect(places(run(rows, {}, { orderBy, offset, limit }))).toEqual(
        places(run(rows, {}, { orderBy }).slice(offset, offset + limit)),
      );
    }),
    any.seeded(200),
  );
});

test('text sorts as Intl.Collator sorts it', async () => {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aAäb012 -'), maxLength: 4 }), {
    maxLength: 80,
    size: 'max',
  });
  await fc.assert(
    fc.property(texts, fc.nat(5), (list, limit) => {
      const rows = list.map((a, id) => ({ a, id }));
      const expected = [...rows].sort((x, y) => compare(x.a, y.a)).slice(0, limit || undefined);
      expect(run(rows, {}, { orderBy: 'a', locale: 'en', limit })).toEqual(expected);
    }),
    any.seeded(200),
  );
});
