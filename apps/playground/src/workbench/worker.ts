// Expressions run here, so that no scan holds up typing.
import { explain, filter, filterDebug, FilterError, type Expression } from '@cribble/core';
import { toSql } from '@cribble/core/sql';
import { DATASETS, type Dataset, type DatasetId, type Row } from './datasets.ts';
import type { Draft } from './examples.ts';
import { PAGE_SIZE, type Answer, type Question, type Report } from './messages.ts';
import { readExpression } from './read-expression.ts';

async function download(id: DatasetId, base: string) {
  const { file, toRows, rankedBy } = DATASETS[id];
  const json: unknown = await fetch(new URL(file, base))
    .then((response) => response.json())
    .catch(() => {
      throw new Error(`${file} did not arrive intact. Check that the server is running.`);
    });
  const rows = toRows(json);
  const rank = (row: object) => (row as Record<string, number>)[rankedBy]!;
  // The rows keep the order in which they were made, in which they are scanned fastest.
  const ranked = rows.map((row, position) => ({ row, position })).sort((a, b) => rank(b.row) - rank(a.row));
  const points = new Float32Array(rows.flatMap(({ location }) => [location.lng, location.lat]));
  return { rows, ranked, points };
}

function translate(expression: Expression<unknown>, { schema, options }: Dataset): Report['sql'] {
  try {
    return toSql<unknown>(expression, schema, options);
  } catch (error) {
    if (error instanceof FilterError) return { refusal: error.message };
    throw error;
  }
}

function analyse(rows: Row[], draft: Draft) {
  const expression = readExpression(draft);
  if (expression instanceof FilterError) throw expression;
  const { items, tree, warnings, stats } = filterDebug<unknown>(rows, expression, DATASETS[draft.dataset].options);
  const matches = new Set(items);
  const verdicts = Uint8Array.from(rows, (row) => Number(matches.has(row)));
  const sql = translate(expression, DATASETS[draft.dataset]);
  return { draft, expression, sql, tree, warnings, verdicts, milliseconds: stats.executionTime };
}

const downloaded: Partial<Record<DatasetId, Awaited<ReturnType<typeof download>>>> = {};
let latest: ReturnType<typeof analyse> | undefined;

async function report(question: Question, base: string): Promise<Report> {
  const { dataset, text, side, find, page } = question;
  const { options, shown } = DATASETS[dataset];
  const { rows, ranked, points } = (downloaded[dataset] ??= await download(dataset, base));
  if (latest?.draft.dataset !== dataset || latest.draft.text !== text) latest = analyse(rows, question);
  const { expression, sql, tree, warnings, verdicts, milliseconds } = latest;

  const onSide = ranked.filter(({ position }) => verdicts[position] === Number(side === 'matches'));
  const search = { $search: { text: find, fields: [`row.${shown[0]}`] } };
  const found = find.trim() ? (filter<unknown>(onSide, search) as typeof onSide) : onSide;
  const listed = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const position = question.chosen ?? listed[0]?.position ?? 0;
  const row = rows[position]!;
  const explained = { position, row, tree: explain<unknown>(row, expression, options) };
  return {
    question,
    sql,
    tree,
    warnings,
    milliseconds,
    points,
    verdicts,
    listed,
    listedTotal: found.length,
    explained,
  };
}

onmessage = ({ data }: MessageEvent<{ question: Question; base: string }>) => {
  void report(data.question, data.base).then(
    (done) => postMessage({ report: done } satisfies Answer),
    (error: Error) => postMessage({ failure: error.message } satisfies Answer),
  );
};
