import { all, any, FALSE, unsupported, type Builder, type Sql } from '../syntax/fragments.ts';

type Numeric = number | bigint;

const fitsBigint = (number: Numeric): boolean =>
  typeof number === 'bigint' ? BigInt.asIntN(64, number) === number : Number.isSafeInteger(number);

/**
 * The schema does not say which numeric type a column has. Against a `bigint`, every one of them can use its index,
 * and against a `numeric` every one compares exactly.
 */
const numberParameter = (number: Numeric, builder: Builder): Sql =>
  fitsBigint(number)
    ? builder.parameter(typeof number === 'bigint' ? `${number}` : number + 0, 'bigint')
    : builder.parameter(`${number}`, 'numeric');

/** Whole bounds around numbers. The index of an integer column can use these, and no comparison with a fraction. */
function enclosing(sql: Sql, numbers: readonly Numeric[], builder: Builder): Sql[] {
  const sorted = Float64Array.from(numbers, Number).sort();
  const ends = [Math.floor(sorted[0]!), Math.ceil(sorted.at(-1)!)];
  return ends.every(fitsBigint) ? [numberRange(sql, ends, false, builder)] : [];
}

function among(sql: Sql, numbers: readonly Numeric[], type: string, builder: Builder): Sql {
  if (numbers.length === 1) return `${sql} = ${numberParameter(numbers[0]!, builder)}`;
  return numbers.length ? `${sql} = ANY(${builder.parameter(numbers.map(String), `${type}[]`)})` : FALSE;
}

export function numberIn(sql: Sql, numbers: readonly Numeric[], builder: Builder): Sql {
  const others = numbers.filter((number) => !fitsBigint(number));
  return any([
    among(sql, numbers.filter(fitsBigint), 'bigint', builder),
    all([...enclosing(sql, others, builder), among(sql, others, 'numeric', builder)]),
  ]);
}

export function numberRange(
  sql: Sql,
  [low, high]: readonly (Numeric | undefined)[],
  strict: boolean,
  builder: Builder,
): Sql {
  const bound = (end: Numeric | undefined, sign: string, round: (end: number) => number): Sql[] => {
    if (end === undefined) return [];
    const exact = `${sql} ${sign}${strict ? '' : '='} ${numberParameter(end, builder)}`;
    // The index of an integer column can use only the whole bound.
    const whole = typeof end === 'number' && !Number.isInteger(end) && round(end);
    return whole !== false && fitsBigint(whole)
      ? [`${sql} ${sign}= ${numberParameter(whole, builder)}`, exact]
      : [exact];
  };
  // In PostgreSQL, NaN is greater than every number.
  return all([
    ...bound(low, '>', Math.floor),
    ...bound(high, '<', Math.ceil),
    ...(high === undefined ? [`${sql} <> 'NaN'::float8`] : []),
  ]);
}

/** `$mod` counts in steps of 2 to the power of minus this, so that its arithmetic is on whole numbers, and exact. */
const FRACTION_BITS = 10;

export function modSql(sql: Sql, operand: readonly [number, number], builder: Builder): Sql {
  const steps = operand.map((number) => number * 2 ** FRACTION_BITS);
  if (!steps.every(Number.isInteger)) unsupported('A fraction that is no multiple of 1/1024', 'Use whole numbers');
  const [divisor, remainder] = steps.map((count) => builder.parameter(`${BigInt(count)}`, 'numeric'));
  // A cast to `numeric` would round to decimal digits, so the number is taken apart into its binary ones.
  const number = `${sql}::float8`;
  const exponent = `greatest(-${FRACTION_BITS}, floor(ln(abs(${number}) + 1) / ln(2))::int - 54)`;
  const digits = `(${number} / 2::float8 ^ ${exponent})`;
  const inSteps = `${digits}::bigint * 2::numeric ^ (${exponent} + ${FRACTION_BITS})`;
  return `CASE WHEN abs(${number}) < 'Infinity' THEN ${digits} = trunc(${digits}) AND mod(${inSteps}, ${divisor}) = ${remainder} END`;
}
