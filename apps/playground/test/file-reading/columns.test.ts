import { expect, test } from 'vitest';
import { toRows } from '../../src/file/read/index.ts';
import { read, readColumn } from './read.ts';

test('proposes types and roles', async () => {
  const { columns } = await read(
    'id,name,city,price,day,ok,tags,blank\n1,Ann,Rome,1.5,2024-01-02,yes,a|b,\n2,Bo,Rome,2,2024-01-03,no,a,\n3,Cy,Oslo,3,,no,b|a,',
  );
  expect(columns.map(({ type, role }) => `${type} ${role}`).join(', ')).toBe(
    'number none, text search, text facet, number range, date range, boolean facet, list facet, text none',
  );
});

test.each<[string, unknown[]]>([
  ['1.234 / 2.5', [1.234, 2.5]],
  ['1.234 / 2,5', [1234, 2.5]],
  ['1,234 / 1,234,567', [1234, 1234567]],
  ['1,234 / 0,125', [1.234, 0.125]],
  ["1 234,5 / 1'000 / −3", [1234.5, 1000, -3]],
  ['$1,200.50 / ($3.00) / -$4', [1200.5, -3, -4]],
  ['1.5E+3 / .5', [1500, 0.5]],
  ['$5 / €5', ['$5', '€5']],
  ['007 / 12', ['007', '12']],
  ['9007199254740993 / 1', ['9007199254740993', '1']],
  ['+4915112345678 / 1', ['+4915112345678', '1']],
  ['1.2.10 / 1.3.11', ['1.2.10', '1.3.11']],
  ['01/02/2024 / 13/02/2024', ['2024-02-01', '2024-02-13']],
  ['1/2/24 / 2/13/99 1:05 PM', ['2024-01-02', '1999-02-13T13:05:00']],
  ['5 Mar 2024 / March 6th, 2024 / 2024/3/7', ['2024-03-05', '2024-03-06', '2024-03-07']],
  ['2024-03-05 08:00:01.5+0100 / 2024-03-05T08:00Z', ['2024-03-05T08:00:01.5+01:00', '2024-03-05T08:00:00Z']],
  ['TRUE / false', [true, false]],
  ['F / F', ['F', 'F']],
])('reads %s without asking', async (cells, expected) => {
  const { values, column } = await readColumn(...cells.split(' / '));
  expect(values).toEqual(expected);
  expect(column.question).toBeUndefined();
});

test.each([
  ['01/02/2024', ['Day first: 1 February 2024', 'Month first: 2 January 2024'], ['2024-02-01', '2024-01-02']],
  ['1.234', ['Decimal point: 1.234', 'Decimal comma: 1234'], [1.234, 1234]],
  ['1,234', ['Decimal point: 1234', 'Decimal comma: 1.234'], [1234, 1.234]],
])('asks about %s, and keeps it as text until there is an answer', async (cell, labels, answers) => {
  const { table, column, values } = await readColumn(cell);
  const { text, choices } = column.question!;
  expect(text).toBe(`In the column “v”, what does “${cell}” mean?`);
  expect(values).toEqual([cell]);
  expect(choices.map(({ label }) => label)).toEqual(labels);
  expect(choices.map(({ format }) => toRows(table, [{ ...column, format }]).rows[0]!.v)).toEqual(answers);
});

test('asks where cells contradict each other', async () => {
  expect((await readColumn('13/01/2024', '01/13/2024')).column.question?.text).toContain('has both');
});

test('lets one cell among thousands decide', async () => {
  const many = (cell: string) => Array.from({ length: 9000 }, () => cell);
  expect((await readColumn(...many('01/02/2024'), '01/13/2024')).column.format).toBe('month-first');
  expect((await readColumn(...many('12345'), '01234')).column.type).toBe('text');
});

test('keeps and counts the cells that do not fit', async () => {
  const { values, misfits } = await readColumn(...Array.from({ length: 4 }, () => '2024-02-29'), '2023-02-29', 'n/a');
  expect(values.slice(3)).toEqual(['2024-02-29', '2023-02-29', 'n/a']);
  expect(misfits).toEqual([{ column: 'v', count: 2, example: '2023-02-29', line: 6 }]);
});

test('does not guess at a cell after the person changes the type', async () => {
  const { table } = await readColumn('1.234', '5', 'x', 'y');
  const { rows, misfits } = toRows(table, [{ name: 'v', type: 'number', role: 'range' }]);
  expect(rows.map((row) => row.v)).toEqual(['1.234', 5, 'x', 'y']);
  expect(misfits[0]?.count).toBe(3);
});
