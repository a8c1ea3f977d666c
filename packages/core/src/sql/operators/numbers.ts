import { unsupported } from '../errors.ts';
import type { Builder } from '../syntax/builder.ts';
import { and, FALSE, onlyIf, or, TRUE, type Sql } from '../syntax/fragments.ts';
import { comparator, type Bounds, type Side } from './bounds.ts';

type Numeric = number | bigint;

const fitsBigint = (number: Numeric): boolean =>
  typeof number === 'bigint' ? BigInt.asIntN(64, number) === number : Number.isSafeInteger(number);

/**
 * The schema does not say which numeric type a column has. Against a `bigint`, every one of them can use its index,
 * and against a `numeric` every one compares exactly.
 */
function numberParameter(number: Numeric, builder: Builder): Sql {
  if (!fitsBigint(number)) return builder.parameter(String(number), 'numeric');
  if (typeof number === 'bigint') return builder.parameter(String(number), 'bigint');
  return builder.parameter(Object.is(number, -0) ? 0 : number, 'bigint');
}

export function numberInSql(sql: Sql, numbers: readonly Numeric[], builder: Builder): Sql {
  const integers = numbers.filter(fitsBigint);
  const others = numbers.filter((number) => !fitsBigint(number));
  return or([
    isAmong(sql, integers, 'bigint', builder),
    and([integerRangeAround(sql, others, builder), isAmong(sql, others, 'numeric', builder)]),
  ]);
}

function isAmong(sql: Sql, numbers: readonly Numeric[], type: 'bigint' | 'numeric', builder: Builder): Sql {
  if (numbers.length === 0) return FALSE;
  if (numbers.length === 1) return `${sql} = ${numberParameter(numbers[0]!, builder)}`;
  return `${sql} = ANY(${builder.parameter(numbers.map(String), `${type}[]`)})`;
}

/** A range that holds all the numbers. It rules out no match, but lets an integer column use its index. */
function integerRangeAround(sql: Sql, numbers: readonly Numeric[], builder: Builder): Sql {
  if (numbers.length === 0) return TRUE;
  const sorted = Float64Array.from(numbers, Number).sort();
  const low = Math.floor(sorted[0]!);
  const high = Math.ceil(sorted.at(-1)!);
  return fitsBigint(low) && fitsBigint(high) ? numberRangeSql(sql, { low, high }, builder) : TRUE;
}

export const isNotNaN = (sql: Sql): Sql => `${sql} <> 'NaN'::float8`;

export function numberRangeSql(sql: Sql, { low, high, strict }: Bounds<Numeric>, builder: Builder): Sql {
  const compare = (side: Side, end: Numeric | undefined): Sql[] => {
    if (end === undefined) return [];
    const exact = `${sql} ${comparator(side, strict)} ${numberParameter(end, builder)}`;
    if (typeof end === 'bigint' || Number.isInteger(end)) return [exact];
    // An integer column cannot use its index for a fraction, so it also gets the end rounded outwards.
    const rounded = side === '>' ? Math.floor(end) : Math.ceil(end);
    return fitsBigint(rounded) ? [`${sql} ${side}= ${numberParameter(rounded, builder)}`, exact] : [exact];
  };
  // In PostgreSQL, NaN is greater than every number, so only an upper end rules it out.
  return and([...compare('>', low), ...compare('<', high), high === undefined ? isNotNaN(sql) : TRUE]);
}

/** `$mod` counts in steps of 2 ** -FRACTION_BITS, so that its arithmetic is on whole numbers, and exact. */
const FRACTION_BITS = 10;

/** The 53 binary digits of a `float8`, and one to spare for the rounding of `ln`. */
const SIGNIFICAND_BITS = 54;

export function modSql(sql: Sql, operand: readonly [divisor: number, remainder: number], builder: Builder): Sql {
  const steps = operand.map((number) => number * 2 ** FRACTION_BITS);
  if (!steps.every(Number.isInteger)) unsupported('A fraction that is no multiple of 1/1024', 'Use whole numbers');
  const [divisor, remainder] = steps.map((count) => builder.parameter(String(BigInt(count)), 'numeric'));

  // A cast to `numeric` would round to decimal digits, so the number is taken apart as significand * 2 ** exponent.
  const number = `${sql}::float8`;
  const exponent = `greatest(-${FRACTION_BITS}, floor(ln(abs(${number}) + 1) / ln(2))::int - ${SIGNIFICAND_BITS})`;
  const significand = `(${number} / 2::float8 ^ ${exponent})`;
  const isWholeSteps = `${significand} = trunc(${significand})`;
  const inSteps = `${significand}::bigint * 2::numeric ^ (${exponent} + ${FRACTION_BITS})`;
  return onlyIf(`abs(${number}) < 'Infinity'`, `${isWholeSteps} AND mod(${inSteps}, ${divisor}) = ${remainder}`);
}
