import { all, any, FALSE, unsupported, type Builder, type Sql } from './fragments.ts';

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

export function numberIn(sql: Sql, numbers: readonly Numeric[], builder: Builder): Sql {
  if (numbers.length === 1) return `${sql} = ${numberParameter(numbers[0]!, builder)}`;
  const among = (some: readonly Numeric[], type: string): Sql =>
    some.length ? `${sql} = ANY(${builder.parameter(some.map(String), `${type}[]`)})` : FALSE;
  return any([
    among(numbers.filter(fitsBigint), 'bigint'),
    among(
      numbers.filter((number) => !fitsBigint(number)),
      'numeric',
    ),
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

export function modSql(sql: Sql, operand: readonly [number, number], builder: Builder): Sql {
  // Only for such fractions do binary and decimal arithmetic agree.
  if (!operand.every((number) => Number.isInteger(number * 1024)))
    unsupported('$mod with such a fraction', 'Use whole numbers');
  const [divisor, remainder] = operand.map((number) => builder.parameter(`${number}`, 'numeric'));
  return `mod(${sql}::text::numeric, ${divisor}) = ${remainder}`;
}
