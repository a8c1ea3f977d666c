import { filter } from '@cribble/core';
import { loadData, type Data } from '../data.ts';
import { assertSameRows, geometricMean, inTurns } from '../measure.ts';
import { PEERS, peersOn } from '../peers.ts';
import { ms, times, type Table } from '../table.ts';
import { workloads, type AnyWorkload } from '../workloads.ts';

type Contenders = Record<string, (turn: number) => unknown[]>;
type Timing = Record<string, number>;

const CALLS = 1000;

function contendersOn(rows: unknown[], workload: AnyWorkload): Contenders {
  return {
    hand: (turn) => workload.byHand(rows, turn),
    cribble: (turn) => filter(rows, workload.expression(turn), workload.options),
    ...peersOn(rows, workload),
  };
}

/** A list of 50 rows, filtered many times: this is the cost of parsing. */
function manySmallCalls({ cities }: Data): Contenders {
  const rows = cities.filter((_, at) => at % Math.ceil(cities.length / 50) === 0);
  const few = contendersOn(
    rows,
    workloads.find(({ name }) => name === 'Range')!,
  );
  const repeated = (run: Contenders[string]) => (): unknown[] =>
    Array.from({ length: CALLS }, (_, turn) => run(turn))[0]!;
  return Object.fromEntries(Object.entries(few).map(([name, run]) => [name, repeated(run)]));
}

async function timeAll(copies: number): Promise<Map<string, Timing>> {
  const data = loadData(copies);
  const contests = workloads.map((workload): [string, Contenders] => [
    workload.name,
    contendersOn(workload.rowsOf(data), workload),
  ]);
  if (copies === 1) contests.push([`${CALLS.toLocaleString('en')} calls on 50 rows`, manySmallCalls(data)]);

  // All workloads run before any is timed, as in an app, so that no call site has seen only one kind of query.
  for (const [name, contenders] of contests) {
    const expected = contenders.hand!(0);
    for (const [who, run] of Object.entries(contenders)) assertSameRows(`${name}, ${who}`, expected, run(0));
  }
  const timings = new Map<string, Timing>();
  for (const [name, contenders] of contests)
    timings.set(
      name,
      await inTurns(contenders, { rounds: copies === 1 ? 9 : 3, time: 0, iterations: copies === 1 ? 2 : 1 }),
    );
  return timings;
}

function tableOf(name: string, timings: Map<string, Timing>): Table {
  const columns = ['cribble', ...PEERS];
  const basics = workloads.filter(({ isBasic }) => isBasic).map((workload) => timings.get(workload.name)!);
  const rows = [...timings].map(([workload, time]) => [
    workload,
    ms(time.hand!),
    ...columns.map((who) => times(time[who]! / time.hand!)),
  ]);
  const mean = [
    '**Mean of the first six**',
    '',
    ...columns.map((who) => `**${times(geometricMean(basics.map((time) => time[who]! / time.hand!)))}**`),
  ];
  return { name, header: ['Workload', 'By hand', 'Cribble', ...PEERS], rows: rows.toSpliced(basics.length, 0, mean) };
}

/** Plain arrays: the cities. Node 20, the oldest that is supported, has a table of its own. */
export async function scan(): Promise<Table[]> {
  const name = process.version.startsWith('v20.') ? 'scan-node-20' : 'scan';
  return [tableOf(name, await timeAll(1))];
}

/** Plain arrays: the cities and ten times as many, and how the time grows. */
export async function growth(): Promise<Table[]> {
  const small = await timeAll(1);
  const large = await timeAll(10);
  const table = tableOf('growth', large);
  table.header.push('Growth by hand', "Cribble's growth");
  for (const row of table.rows) {
    const [before, after] = [small.get(row[0]!), large.get(row[0]!)];
    if (before && after) row.push(times(after.hand! / before.hand!), times(after.cribble! / before.cribble!));
  }
  return [table];
}
