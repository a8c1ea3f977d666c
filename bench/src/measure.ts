import { Bench } from 'tinybench';

/** Does the work once. `turn` counts the calls, for workloads whose operand differs each time. */
export type Contender = (turn: number) => unknown;

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const geometricMean = (values: readonly number[]): number => Math.exp(mean(values.map(Math.log)));

/**
 * The milliseconds that a call of each contender takes. They take turns in rounds, so that a slow moment of the
 * machine falls on all alike, and each gets the median of its rounds.
 */
export async function inTurns<Name extends string>(
  contenders: Partial<Record<Name, Contender | undefined>>,
  { rounds = 7, iterations = 1, time = 25 } = {},
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender | undefined>(contenders).filter(([, run]) => run) as [Name, Contender][];
  const samples = entries.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({ iterations, time, warmup: false, throws: true });
    for (const [name, run] of entries) {
      let turn = round * iterations;
      // Without `async`, tinybench would make an untimed call to find out.
      bench.add(name, () => run(turn++), { async: run.constructor.name === 'AsyncFunction' });
    }
    for (const [at, { result }] of (await bench.run()).entries()) {
      if (result.state !== 'completed') throw new Error(`${entries[at]![0]} did not complete.`);
      samples[at]!.push(result.latency.mean);
    }
  }
  return Object.fromEntries(entries.map(([name], at) => [name, median(samples[at]!)])) as Record<Name, number>;
}

/** The milliseconds of a single call, for what happens only once. */
export function timeOnce(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** The milliseconds of each of `count` calls in a row. */
export function timeEach(count: number, run: Contender): number[] {
  return Array.from({ length: count }, (_, turn) => timeOnce(() => run(turn)));
}

/** An index builds a part at a time. This many queries leave room for all that one workload needs. */
const WARM_UP_QUERIES = 30;

/** Asks an index until it has built what the question needs. */
export function warmUp(run: Contender): void {
  for (let turn = 0; turn < WARM_UP_QUERIES; turn++) run(turn);
}

/** A time means nothing unless the answer is right. */
export function assertSameRows(what: string, expected: readonly unknown[], actual: readonly unknown[]): void {
  if (!expected.length) throw new Error(`${what}: the workload selects no row.`);
  if (expected.length !== actual.length || expected.some((row, at) => row !== actual[at])) {
    throw new Error(`${what}: ${actual.length} rows, which are not the ${expected.length} that are right.`);
  }
}
