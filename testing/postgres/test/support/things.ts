import type { SqlClient, SqlSchema } from '@cribble/core/sql';
import { createRandom, SEED } from './random.ts';
import { DAYS, DECIMALS, FLOATS, INSTANTS, INTEGERS, ISO_TEXTS, JSON_KEYS, POINTS, TEXTS } from './values.ts';

/** A table with a column of each type, and the same rows in memory. */
export const schema: SqlSchema = {
  table: 'things',
  key: 'id',
  columns: {
    id: 'number',
    name: 'text',
    code: 'text',
    count: 'number',
    ratio: 'number',
    price: 'number',
    active: 'boolean',
    seen: 'timestamp',
    born: 'date',
    iso: 'text',
    tags: 'text[]',
    scores: 'number[]',
    visits: 'timestamp[]',
    holidays: 'date[]',
    meta: 'jsonb',
    spot: 'jsonb',
    'place.lat': { column: 'lat', type: 'number' },
    'place.lng': { column: 'lng', type: 'number' },
  },
  relations: {
    parts: {
      table: 'parts',
      key: 'id',
      on: { id: 'thing_id' },
      columns: { id: 'number', name: 'text', count: 'number', tags: 'text[]' },
      relations: {
        notes: { table: 'notes', key: 'id', on: { id: 'part_id' }, columns: { id: 'number', seen: 'timestamp' } },
      },
    },
  },
};

const TABLES = {
  things: `id int PRIMARY KEY, name text, code varchar(20), count int, ratio float8, price numeric, active boolean,
    seen timestamptz, born date, iso text, tags text[], scores float8[], visits timestamptz[], holidays date[],
    meta jsonb, spot jsonb, lat float8, lng float8`,
  parts: 'id int PRIMARY KEY, thing_id int, name text, count bigint, tags text[]',
  notes: 'id int PRIMARY KEY, part_id int, seen timestamptz',
};

const { between, chance, list, pick } = createRandom(SEED);
const orNull = <T>(value: T): T | null => (chance(0.15) ? null : value);
const one = <T>(options: readonly T[]): T | null => orNull(pick(options));
const some = <T>(options: readonly T[]): (T | null)[] | null => orNull(list(0, 3, () => one(options)));

function json(depth: number): unknown {
  const shape = depth ? between(0, 5) : 0;
  if (shape > 2) return Object.fromEntries(list(0, 3, () => [pick(JSON_KEYS), json(depth - 1)]));
  if (shape) return list(0, 3, () => json(depth - 1));
  return one(pick<unknown[]>([TEXTS, DECIMALS, ISO_TEXTS, [true, false, 1, 2]]));
}

function spot(): unknown {
  const { lat, lng } = pick(POINTS);
  return one([
    { lat, lng },
    { lat, lon: lng },
    { lat: null, latitude: lat, longitude: lng },
    { type: 'Point', coordinates: [lng, lat] },
    [{ lat, lng }, pick(POINTS)],
    { lat: `${lat}`, lng },
    { lat: 91, lng },
    { lat, lng: 'east' },
    { lat, lng: [true, lng, 'west'] },
  ]);
}

/** Documents in which the path `a.b` and the key `a.b` compete. */
const ODD_DOCUMENTS = [[[{}]], [{}], [], [[]], [{ b: 1 }, {}], { b: null }].map((a) => ({ a, 'a.b': 2 }));

let lastId = 0;

const part = () => ({
  id: ++lastId,
  name: one(TEXTS),
  count: one(INTEGERS),
  tags: some(TEXTS),
  notes: list(0, 2, () => ({ id: ++lastId, seen: one(INSTANTS) })),
});

export const things: Record<string, unknown>[] = TEXTS.map((name, id) => ({
  id,
  name: orNull(name),
  code: one(['ab', 'abc', 'b', 'ca', 'zz']),
  count: one(INTEGERS),
  ratio: one(FLOATS),
  price: one([...DECIMALS, NaN]),
  active: one([true, false]),
  seen: one(INSTANTS),
  born: one(DAYS),
  iso: orNull(ISO_TEXTS[id % ISO_TEXTS.length]),
  tags: some(TEXTS),
  scores: some(FLOATS),
  visits: some(INSTANTS),
  holidays: some(DAYS),
  meta: ODD_DOCUMENTS[id] ?? (chance(0.6) ? { a: json(3), [pick(JSON_KEYS)]: json(2) } : json(3)),
  spot: spot(),
  place: one([...POINTS, { lat: 5, lng: null }, { lat: 91, lng: 5 }, { lat: NaN, lng: Infinity }]),
  parts: list(0, 3, part),
}));

/** Creates the tables, in a session whose time zone and date style no test asks for. */
export async function loadThings(client: SqlClient): Promise<void> {
  const parts = things.flatMap(({ id, parts }) =>
    (parts as ReturnType<typeof part>[]).map((row) => ({ ...row, thing_id: id })),
  );
  const rows = {
    things: things.map((row) => ({ ...row, ...(row.place as object) })),
    parts,
    notes: parts.flatMap(({ id, notes }) => notes.map((row) => ({ ...row, part_id: id }))),
  };
  const spelling = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isFinite(value) ? `${value}` : value;
  for (const table of ['things', 'parts', 'notes'] as const) {
    await client.query(`CREATE TABLE ${table} (${TABLES[table]})`, []);
    // In reverse, so that no order comes about by accident.
    await client.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1::text::json)`, [
      JSON.stringify([...rows[table]].reverse(), spelling),
    ]);
    await client.query(`ANALYZE ${table}`, []);
  }
  await client.query(`SET TIME ZONE 'Pacific/Chatham'`, []);
  await client.query(`SET DateStyle = 'German, DMY'`, []);
}
