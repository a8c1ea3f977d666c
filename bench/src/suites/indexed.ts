import { filter } from '@cribble/core';
import { createIndex } from '@cribble/core/indexing';
import { loadData } from '../data.ts';
import { assertSameRows, geometricMean, inTurns, timeOnce, warmUp } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';
import { workloads } from '../workloads.ts';

const BASIC_COUNT = 5;

/** A warm index over ten times the cities, against hand-written code on the array. */
export async function indexed(): Promise<Table[]> {
  const data = loadData(10);
  const contests = workloads.map((workload) => {
    const rows = workload.rowsOf(data);
    const index = createIndex(rows);
    const cribble = (turn: number): unknown[] => filter(index, workload.expression(turn), workload.options);
    const hand = (turn: number): unknown[] => workload.byHand(rows, turn);
    const first = timeOnce(() => cribble(0));
    warmUp(cribble);
    assertSameRows(workload.name, hand(1), cribble(1));
    return { workload, first, contenders: { hand, cribble } };
  });

  const rows: string[][] = [];
  const gains: number[] = [];
  for (const { workload, first, contenders } of contests) {
    const { hand, cribble } = await inTurns(contenders, { rounds: 3, iterations: workload.isBasic ? 5 : 1, time: 0 });
    gains.push(hand / cribble);
    rows.push([workload.name, ms(hand), ms(cribble), times(hand / cribble), ms(first)]);
  }
  const mean = ['**Mean of the first five**', '', '', `**${times(geometricMean(gains.slice(0, BASIC_COUNT)))}**`];
  return [
    {
      name: 'indexed',
      header: ['Workload', 'By hand', 'Warm index', 'Faster by', 'First call'],
      rows: rows.toSpliced(BASIC_COUNT, 0, mean),
    },
  ];
}
