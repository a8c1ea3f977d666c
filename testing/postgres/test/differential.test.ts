import { inspect } from 'node:util';
import { filter, FilterError } from '@cribble/core';
import { toSql } from '@cribble/core/sql';
import { expect, test } from 'vitest';
import { onEachEngine } from './support/engines.ts';
import { createExpressions } from './support/expressions.ts';
import { createRandom, SEED } from './support/random.ts';
import { loadThings, schema, things } from './support/things.ts';

const COUNT = 2200;

/** Edges that a random draw meets only now and then. */
const EDGES: unknown[] = [
  ...['ﬁn', '😀', '～'].flatMap((end) => [{ name: { $gt: end } }, { name: { $lte: end } }]),
  ...[0, 1, 2, 3, 4, 5, 6].map((remainder) => ({ scores: { $mod: [7, remainder] } })),
  { iso: { $timeOfDay: { start: 2, end: 2, timezone: 'Pacific/Kiritimati' } } },
  { iso: { $dayOfWeek: { days: [6], timezone: 'Pacific/Kiritimati' } } },
  { count: { $in: [7, 8.5] } },
  { ratio: { $in: [0.25, -1.5, 1] } },
  { name: { $not: /\0/ } },
  ...[
    [170, 200],
    [-400, 400],
    [-550, -300],
  ].flatMap(([west, east]) => [
    { place: { $geoBox: { southwest: { lat: -120, lng: west }, northeast: { lat: 120, lng: east } } } },
    {
      place: {
        $geoPolygon: {
          points: [
            { lat: -80, lng: west },
            { lat: -80, lng: east },
            { lat: 80, lng: east },
          ],
        },
      },
    },
  ]),
  ...[null, 2].map((value) => ({ 'meta.a.b': value })),
];

const used = new Set<string>();
const { expression, options, names } = createExpressions(createRandom(SEED), used);

const cases = Array.from({ length: EDGES.length + COUNT }, (_, at) => {
  used.clear();
  const input = [(EDGES[at] ?? expression()) as never, options()] as const;
  const label = inspect(input, { depth: null, breakLength: Infinity, compact: true });
  const ids = filter(things, ...input).map(({ id }) => id);
  try {
    return { label, ids, used: [...used], query: toSql(input[0], schema, input[1]) };
  } catch (error) {
    if (!EDGES[at] && error instanceof FilterError && ['UNSUPPORTED', 'NOT_ALLOWED'].includes(error.code))
      return undefined;
    throw new Error(label, { cause: error });
  }
}).filter((translated) => translated !== undefined);

test('few expressions are refused', () => {
  expect(cases.length).toBeGreaterThan(COUNT * 0.97);
});

test('every operator and form both keeps and drops rows', () => {
  const telling = cases.filter(({ ids }) => ids.length > 0 && ids.length < things.length);
  expect(names.filter((name) => telling.filter(({ used }) => used.includes(name)).length < 3)).toEqual([]);
});

onEachEngine(loadThings, (client) => {
  test('PostgreSQL selects the rows that filter selects', async () => {
    const differences: string[] = [];
    for (const { label, ids, query } of cases) {
      try {
        const { rows } = await client.query(`SELECT id FROM things WHERE ${query.text}`, query.values);
        const found = rows.map((row) => (row as { id: unknown }).id);
        const wrong = things.filter(({ id }) => found.includes(id) !== ids.includes(id));
        if (wrong.length) differences.push(`${label} differs in rows ${wrong.map(({ id }) => id).join()}`);
      } catch (error) {
        differences.push(`${label} fails with ${error}`);
      }
    }
    expect(differences).toEqual([]);
  });
});
