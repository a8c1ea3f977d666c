import { filter } from '@cribble/core';
import { defineFields } from '@cribble/core/fields';
import { loadData } from '../data.ts';
import { assertSameRows, geometricMean, inTurns } from '../measure.ts';
import { ms, times, type Table } from '../table.ts';
import { workloads } from '../workloads.ts';

const declare = defineFields();

const cityFields = declare({
  name: 'text',
  country: 'text',
  population: 'number',
  location: 'point',
  'location.lat': 'number',
  'location.lng': 'number',
});

const surveyFields = declare({
  updated: 'timestamp',
  visited: 'timestamp',
  'districts.number': 'number',
  'districts.population': 'number',
});

/** Scans of values that are clean already, with a declaration and without. */
export async function declared(): Promise<Table[]> {
  const data = loadData(1);
  const contests = workloads.map(({ name, rowsOf, expression, options }) => {
    const rows = rowsOf(data);
    const fields = rows === data.cities ? cityFields : surveyFields;
    const plain = (turn: number): unknown[] => filter(rows, expression(turn), options);
    const withFields = (turn: number): unknown[] => filter(rows, expression(turn), { ...options, fields });
    assertSameRows(name, plain(0), withFields(0));
    return { name, plain, withFields };
  });

  const ratios: number[] = [];
  const rows: string[][] = [];
  for (const { name, ...contenders } of contests) {
    const time = await inTurns(contenders, { rounds: 9, time: 0, iterations: 2 });
    ratios.push(time.withFields / time.plain);
    rows.push([name, ms(time.plain), times(ratios.at(-1))]);
  }
  rows.push(['**Mean**', '', `**${times(geometricMean(ratios))}**`]);
  return [{ name: 'declared', header: ['Workload', 'Undeclared', 'Declared'], rows }];
}
