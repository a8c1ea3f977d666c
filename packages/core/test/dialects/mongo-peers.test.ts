import * as fc from 'fast-check';
import { Query } from 'mingo';
import sift from 'sift';
import { expect, test } from 'vitest';
import { fromMongo } from '../../src/dialects/index.ts';
import { compile } from '../../src/index.ts';
import { parseExpression, stringifyExpression } from '../../src/json/index.ts';

const NOON = '2025-06-30T12:00:00.000Z';
const number = fc.constantFrom(-3, 0, 1, 2, 2.5, 6);
const plain = fc.oneof(
  number,
  fc.constantFrom('', 'a', 'A', 'ab', 'a%', '_', '!a', '\\', '1'),
  fc.constantFrom(true, false, null),
);
const dateLike = fc.constantFrom(
  new Date(NOON),
  new Date(0),
  NOON,
  '2025-06-30',
  '2025-06-30T14:00+02:00',
  +new Date(NOON),
);
const scalar = fc.oneof(plain, plain, dateLike);
const listOf = <T>(entry: fc.Arbitrary<T>, minLength = 0) => fc.array(entry, { minLength, maxLength: 3 });
const partial = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const flat = fc.oneof(scalar, scalar, listOf(scalar));
const document = partial({ x: flat, y: scalar });
const value = fc.oneof(flat, flat, document, listOf(document), listOf(fc.oneof(scalar, listOf(scalar), document)));
const row = partial({ a: value, b: value, n: fc.oneof(number, listOf(number, 1)) });

// Dates inside a whole array or sub-document are a documented difference.
const operand = fc.oneof(scalar, scalar, scalar, listOf(plain), partial({ x: plain }));
const one = (names: string[], argument: fc.Arbitrary<unknown>) =>
  fc.tuple(fc.constantFrom(...names), argument).map(([name, given]) => ({ [name]: given }));
const regex = fc.constantFrom(/^a/, /A$/i, /^2025/);
const simple = fc.oneof(
  one(['$eq', '$ne'], operand),
  one(['$gt', '$gte', '$lt', '$lte'], scalar),
  one(['$gt', '$gte', '$lt', '$lte'], scalar),
  one(['$in', '$nin', '$all'], listOf(fc.oneof(scalar, scalar, regex))),
  one(['$size'], fc.nat(2)),
  one(['$exists'], fc.boolean()),
  one(['$type'], fc.constantFrom('number', 'string', 'bool', 'array', 'null')),
  one(['$regex'], regex),
  fc.record({ $regex: fc.constantFrom('^a', 'B', '%'), $options: fc.constantFrom('', 'i') }, { noNullPrototype: true }),
);
const operators = fc.oneof(
  { weight: 4, arbitrary: simple },
  fc.tuple(simple, simple).map(([first, second]) => ({ ...first, ...second })),
  one(['$not'], fc.oneof(simple, regex)),
  one(['$elemMatch'], fc.oneof(simple, one(['x', 'y'], fc.oneof(scalar, simple)))),
);
/** Two cases, listed in the docs, in which both peers depart from MongoDB. */
const isSharedQuirk = (condition: object) =>
  /^\{"a\.0.*"\$(gte":|lte":|all":\[[^\]]*)null|"[xy]":\{"\$type"/.test(JSON.stringify(condition));

const condition = fc
  .oneof(
    {
      weight: 12,
      arbitrary: one(['a', 'b', 'a.x', 'b.y', 'a.0', 'a.0.x'], fc.oneof(operand, operators, operators, operators)),
    },
    // Both peers turn text, null and booleans into numbers for $mod, which MongoDB does not.
    one(['n'], one(['$mod'], fc.tuple(fc.constantFrom(2, 3), fc.nat(1)))),
  )
  .filter((each) => !isSharedQuirk(each));
const query = fc.oneof(condition, condition, one(['$and', '$or', '$nor'], listOf(condition, 1)));

test('fromMongo agrees with sift and mingo wherever those two agree', async () => {
  const agreed = { true: 0, false: 0 };
  await fc.assert(
    fc.property(
      query,
      fc.array(row, { minLength: 20, maxLength: 20 }),
      fc.boolean(),
      (written, rows, caseSensitive) => {
        const stored = parseExpression(stringifyExpression(fromMongo(written)), { regex: true });
        const ours = compile(stored, { caseSensitive, timeZone: 'Asia/Tokyo', customComparator: () => true });
        const bySift = sift(written);
        // Peers that disagree on two members of a group can reach the same verdict by accident.
        const members = (written.$and ?? written.$or ?? written.$nor ?? []) as (typeof written)[];
        const peers = [written, ...members].map((part) => [sift(part), new Query(part)] as const);
        for (const each of rows) {
          const verdict = bySift(each);
          if (peers.some(([first, second]) => first(each) !== second.test(each))) continue;
          agreed[`${verdict}`]++;
          expect(ours(each)).toBe(verdict);
        }
      },
    ),
    { seed: 6, numRuns: 3000 },
  );
  expect(agreed.true).toBeGreaterThan(10_000);
  expect(agreed.false).toBeGreaterThan(10_000);
}, 60_000);
