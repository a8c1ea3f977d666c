import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../properties/arbitraries.ts';
import { clock, core } from '../support.ts';
import { declare, listingOf } from './support.ts';

/** A value as a form or a file gives it, and as it is once cleaned. */
class Spelling {
  constructor(
    readonly messy: unknown,
    readonly clean: unknown,
  ) {}
}

/** A row, an expression or a state with one side of each spelling in it. */
function side(value: any, name: keyof Spelling): any {
  if (value instanceof Spelling) return value[name];
  if (Array.isArray(value)) return value.map((entry) => side(entry, name));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, side(entry, name)]));
}

const spelled = <T>(clean: fc.Arbitrary<T>, spellings: (value: T) => unknown[]) =>
  clean.chain((value) => fc.constantFrom(...spellings(value)).map((messy) => new Spelling(messy, value)));
const few = <T>(entry: fc.Arbitrary<T>, minLength = 0) => fc.array(entry, { minLength, maxLength: 3 });
const partial = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const keyed = (keys: string[], value: fc.Arbitrary<unknown>) =>
  fc.tuple(fc.constantFrom(...keys), value).map(([key, entry]) => ({ [key]: entry }));

const number = spelled(fc.constantFrom(-20, -5, 0, 2.5, 10), (n) => [n, `${n}`, ` ${n.toFixed(2)}`, new Decimal(n)]);
const text = spelled(fc.constantFrom('ab', 'b', '10', '25'), (word) => [word, Number(word) || word]);
const flag = spelled(fc.boolean(), (value) => [value, `${value}`, Number(value), value ? 'on' : 'No']);
const instants = ['2025-06-14T10:00:00Z', '2025-06-15T10:00:00Z', '2025-06-20T23:30:00Z'].map((iso) => new Date(iso));
const time = spelled(fc.constantFrom(...instants), (at) => [at, at.getTime(), dayjs(at)]);
const timeOrText = fc.oneof(
  time,
  spelled(fc.constantFrom(...instants), (at) => [at.toISOString().replace('Z', ' +0000')]),
);

const orBlank = (value: fc.Arbitrary<unknown>, ...junk: unknown[]) =>
  fc.oneof(
    { arbitrary: value, weight: 3 },
    spelled(fc.constant(undefined), () => ['', '  ', ...junk]),
    fc.constant(null),
  );
const cell = orBlank(number, 'n/a', NaN);
const row = partial({
  price: cell,
  name: orBlank(text),
  sold: orBlank(flag, 'maybe'),
  added: orBlank(time, 'soon'),
  sizes: few(cell),
  parts: few(partial({ weight: cell })),
  other: fc.constantFrom<unknown>('10', 10, ''),
});
const rows = fc.array(row, { maxLength: 10, size: 'max' });

const ENTRIES = {
  price: 'number',
  name: 'text',
  sold: 'boolean',
  added: 'timestamp',
  sizes: 'number[]',
  'parts.weight': 'number',
  double: { type: 'number', get: (one: any) => (Number(`${one.price}`.trim() || NaN) * 2).toString() },
};

/** The same rows twice, each with its position. The clean ones hold the computed field. */
function bothSides(given: unknown[]) {
  const withIds = (name: keyof Spelling) => given.map((one, id) => ({ ...side(one, name), id }));
  const double = ({ price }: any) => (typeof price === 'number' ? price * 2 : undefined);
  return { messy: withIds('messy'), clean: withIds('clean').map((one) => ({ ...one, double: double(one) })) };
}

const equality = (value: fc.Arbitrary<unknown>) => {
  const operand = fc.oneof(
    { arbitrary: value, weight: 4 },
    spelled(fc.constant(null), () => [null, '']),
  );
  return fc.oneof(
    operand,
    keyed(['$eq', '$ne'], operand),
    keyed(['$in', '$nin'], few(operand)),
    keyed(['$exists', '$isEmpty'], flag),
  );
};
const comparison = (value: fc.Arbitrary<unknown>) =>
  fc.oneof(
    equality(value),
    keyed(
      ['$gt', '$gte', '$lt', '$lte'],
      fc.oneof(
        value,
        spelled(fc.constant(undefined), () => ['', null]),
      ),
    ),
    keyed(['$between'], fc.tuple(value, value)),
  );
const condition = fc.oneof(
  keyed(['price', 'double', 'sizes', 'sizes.0', 'parts.weight', 'parts.1.weight'], comparison(number)),
  keyed(['name'], fc.oneof(comparison(text), keyed(['$startsWith', '$contains', '$search'], text))),
  keyed(['sold'], equality(flag)),
  keyed(['added'], fc.oneof(comparison(timeOrText), keyed(['$isWeekend'], flag))),
  keyed(
    ['sizes', 'parts.weight'],
    fc.oneof(keyed(['$all', '$containedBy'], few(number)), keyed(['$contains'], number)),
  ),
  keyed(['sizes'], keyed(['$elemMatch'], keyed(['$gt', '$eq'], number))),
  keyed(['parts'], keyed(['$elemMatch'], keyed(['weight'], comparison(number)))),
  keyed(['*', 'other'], fc.constantFrom<unknown>(10, '10', { $lt: 0 }, null)),
  fc.constantFrom<unknown>('2.5', '.00', 'n/a', -5, { $search: '10' }),
);
const expression = fc.oneof(condition, keyed(['$and', '$or', '$nor'], few(condition, 1)));
const orderBy = few(fc.constantFrom('price', '-double', 'name', '-name', 'sold', '-added', 'sizes', '-parts.weight'));

const ids = (found: any[]) => found.map(({ id }) => id);

test('declared fields over messy rows answer as undeclared ones over clean rows, in an array, an index and a listing', async () => {
  const fields = declare(ENTRIES);
  await fc.assert(
    fc.property(rows, expression, orderBy, (given, where, orderBy) => {
      const { messy, clean } = bothSides(given);
      const expected = ids(core.filter(clean, side(where, 'clean'), { ...clock, orderBy }));
      const options = { ...clock, orderBy, fields };
      expect(ids(core.filter(messy, side(where, 'messy'), options))).toEqual(expected);
      expect(ids(core.filter(createIndex(messy), side(where, 'messy'), options))).toEqual(expected);
      expect(ids(listingOf(messy, options).query({ where: side(where, 'messy') }).items)).toEqual(expected);
    }),
    seeded(2000),
  );
});

test('so do facets, ranges and searches', async () => {
  const fields = declare(ENTRIES);
  const config = {
    ...clock,
    facets: { price: {}, name: {}, sold: {}, added: {}, sizes: { match: 'all' } },
    ranges: ['double', 'parts.weight', 'added'],
  };
  const bounds = (end: fc.Arbitrary<unknown>) => partial({ from: end, to: end });
  const state = partial({
    search: fc.constantFrom('10', 'b', '2.5'),
    selected: partial({
      price: few(number),
      name: few(text),
      sold: few(flag),
      added: few(timeOrText),
      sizes: few(number),
    }),
    ranges: partial({ double: bounds(number), 'parts.weight': bounds(number), added: bounds(timeOrText) }),
  });
  await fc.assert(
    fc.property(rows, state, (given, state: any) => {
      const { messy, clean } = bothSides(given);
      const withIds = (result: any) => ({ ...result, items: ids(result.items) });
      expect(withIds(listingOf(messy, { ...config, fields }).query(side(state, 'messy')))).toEqual(
        withIds(listingOf(clean, config).query(side(state, 'clean'))),
      );
      const found = (data: any, options?: any) =>
        search<any>(data, state.search ?? '', options).map(({ item, score }) => [item.id, score]);
      expect(found(messy, { fields })).toEqual(found(clean));
    }),
    seeded(500),
  );
});
