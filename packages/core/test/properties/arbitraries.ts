import * as fc from 'fast-check';

export const seeded = (numRuns = 500) => ({ seed: 20_250_615, numRuns });

// Few distinct values, so that conditions often match.
const number = fc.integer({ min: -1, max: 3 });
const text = fc.constantFrom('a', 'A', 'ab', 'b', '');
const scalar = fc.oneof(number, text, fc.boolean(), fc.constant(null));
const few = <T>(entry: fc.Arbitrary<T>, minLength = 0) => fc.array(entry, { minLength, maxLength: 3 });
const partial = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const keyed = (keys: string[], value: fc.Arbitrary<unknown>) =>
  fc.tuple(fc.constantFrom(...keys), value).map(([key, entry]) => ({ [key]: entry }));

function rowsOf(leaf: fc.Arbitrary<unknown>) {
  const value = fc.oneof(leaf, few(leaf));
  const child = partial({ c: value });
  return fc.array(partial({ n: number, a: value, b: fc.oneof(child, few(child)) }), { maxLength: 12, size: 'max' });
}

function expressionsOf(condition: fc.Arbitrary<unknown>, ...others: fc.Arbitrary<unknown>[]) {
  const field = keyed(['a', 'a', 'b.c', 'a.0', 'b.0.c'], condition);
  const group = (member: fc.Arbitrary<unknown>) => keyed(['$and', '$or', '$nor'], few(member, 1));
  const simple = fc.oneof(field, keyed(['b'], keyed(['$elemMatch'], keyed(['c'], condition))), ...others);
  return fc.oneof(field, simple, group(simple), group(group(simple)));
}

const exactOperator = fc.oneof(
  keyed(['$eq', '$ne'], fc.oneof(scalar, few(scalar))),
  keyed(['$gt', '$gte', '$lt', '$lte'], fc.oneof(number, text)),
  keyed(['$in', '$nin'], few(scalar)),
  keyed(['$all'], few(fc.oneof(number, text), 1)),
  keyed(['$size'], fc.nat(2)),
  keyed(['$exists'], fc.boolean()),
  keyed(['$regex'], fc.constantFrom(/^a/, /b$/, /a/i)),
);

/** JSON rows, and expressions of the operators that MongoDB has too. */
export const jsonRows = rowsOf(scalar);
export const exactExpression = expressionsOf(
  fc.oneof({ arbitrary: exactOperator, weight: 4 }, keyed(['$not'], exactOperator)),
  // Sift and mingo coerce for $mod, so it meets only numbers.
  keyed(['n'], keyed(['$mod'], fc.tuple(fc.constantFrom(2, 3), fc.nat(1)))),
);

const day = fc.constantFrom<unknown>('2025-06-15', '2025-06-15T23:00Z', new Date('2025-06-14T12:00Z'));
const anyScalar = fc.oneof(scalar, day, fc.constantFrom<unknown>(NaN, 1n, undefined, { lat: 1, lng: 1 }));
export const pattern = fc.constantFrom('a', 'a%', '_', '%B', '');
export const operand = fc.oneof(scalar, day, few(scalar));

export const condition = fc.oneof(
  { arbitrary: exactOperator, weight: 3 },
  fc.oneof(
    scalar,
    pattern,
    few(
      fc.oneof(
        pattern,
        pattern.map((entry) => `!${entry}`),
      ),
    ),
  ),
  keyed(['$like', '$ilike', '$contains', '$startsWith', '$endsWith', '$search'], pattern),
  keyed(['$gte', '$lt', '$eq', '$isAfter'], day),
  keyed(['$isEmpty', '$isWeekend'], fc.boolean()),
  fc.constantFrom<unknown>(
    { $between: [0, 2] },
    { $type: 'array' },
    { $containedBy: [0, 1, 'a'] },
    { $recent: { days: 2 } },
    { $near: { center: { lat: 1, lng: 1 }, maxDistanceMeters: 9 } },
    (value: unknown) => !value,
  ),
);

/** Rows and expressions of every kind. */
export const rows = rowsOf(anyScalar);
export const expression = expressionsOf(condition, fc.oneof(pattern, number, keyed(['*', 'b.*'], condition)));
export const orderBy = few(fc.constantFrom('a', '-a', 'b.c', '-b.c'));
export const options = partial({ orderBy, limit: fc.nat(4), offset: fc.nat(3), caseSensitive: fc.boolean() });
