import { checkWidth, type Grid } from './grid.ts';
import { JsonArray, JsonObject, parseJson, type Json } from './json-tree.ts';
import type { Cell, OnProgress } from './types.ts';
import { quoted } from './words.ts';

const PROGRESS_LINES = 10_000;

/** Which kind of JSON a file holds, if any. What it holds counts for more than what it is called. */
export function jsonKind(text: string, fileName: string): 'json' | 'ndjson' | undefined {
  const calledLines = /\.(?:ndjson|jsonl)$/i.test(fileName);
  if (!calledLines && !/\.json$/i.test(fileName) && !/^\s*(?:\{\s*"|\[\s*[{[])/.test(text)) return undefined;
  if (/^\s*(?:\{[^\n]*\}\s*\n\s*\{|\[[^\n]*\]\s*\n\s*\[)/.test(text)) return 'ndjson';
  return calledLines && !/^\s*(?:\[|\{\s*\n)/.test(text) ? 'ndjson' : 'json';
}

/** Finds the rows in JSON or NDJSON, and adds to `notes` where. */
export function readJson(text: string, kind: 'json' | 'ndjson', notes: string[], onProgress: OnProgress): Grid {
  const { items, lines } =
    kind === 'json' ? findRows(parseJson(text, 1, onProgress), notes) : parseLines(text, onProgress);
  const columns = new Map<string, number>();
  const rows: (Cell | undefined)[][] = [];
  const rowLines: number[] = [];

  const header = headerOf(items);
  items.forEach((item, index) => {
    if (header && index === 0) return;
    const line = lines[index] ?? 1;
    const row: (Cell | undefined)[] = [];
    const put = (name: string, cell: Cell, inArray: boolean): void => {
      const column = columns.get(name) ?? columns.size;
      checkWidth(columns.set(name, column).size, line);
      const before = row[column] ?? null;
      if (before === null) row[column] = inArray ? [cell] : cell;
      else if (Array.isArray(before)) before.push(cell);
      else row[column] = [before, cell];
    };
    if (item instanceof JsonArray) {
      item.items.forEach((value, at) => flatten(value, header?.[at] ?? `Column ${at + 1}`, false, put));
    } else if (item instanceof Map) item.forEach((value, key) => flatten(value, key, false, put));
    else if (item !== null) put('value', item, false);
    if (row.length === 0) return;
    rows.push(row);
    rowLines.push(line);
  });
  return withoutEmptyParents({ names: [...columns.keys()], rows, lines: rowLines });
}

function parseLines(text: string, onProgress: OnProgress): JsonArray {
  const values = new JsonArray();
  text.split('\n').forEach((line, index, all) => {
    if (index % PROGRESS_LINES === 0) onProgress(index / all.length);
    if (line.trim() === '') return;
    values.items.push(parseJson(line, index + 1));
    values.lines.push(index + 1);
  });
  return values;
}

/** The array itself, or the longest array of records that an object wraps, or else the object as one row. */
function findRows(root: Json, notes: string[]): JsonArray {
  if (root instanceof JsonArray) return root;
  if (!(root instanceof Map)) return new JsonArray();
  const arrays = arraysIn(root, '').sort((a, b) => b.array.items.length - a.array.items.length);
  const holding = (kind: typeof Map | typeof JsonArray): (typeof arrays)[number] | undefined =>
    arrays.find(({ array }) => array.items.some((item) => item instanceof kind));
  const found =
    holding(Map) ??
    holding(JsonArray) ??
    (root.size === 1 || arrays[0]?.array.items.length === 0 ? arrays[0] : undefined);
  if (found === undefined) return keyedRows(root) ?? { items: [root], lines: [1] };
  notes.push(`The rows are those under ${quoted(found.path)}. The rest of the file is left out.`);
  return found.array;
}

/** An object of records by key, such as `{ "ann": { … }, "bo": { … } }`. */
function keyedRows(root: Map<string, Json>): JsonArray | undefined {
  const rows = new JsonArray();
  for (const [key, record] of root) {
    if (!(record instanceof JsonObject)) return undefined;
    rows.items.push(new Map([[record.has('key') ? '(key)' : 'key', key], ...record]));
    rows.lines.push(record.line);
  }
  return rows.items.length > 1 ? rows : undefined;
}

function arraysIn(object: Map<string, Json>, prefix: string): { path: string; array: JsonArray }[] {
  return [...object].flatMap(([key, value]) => {
    if (value instanceof JsonArray) return [{ path: prefix + key, array: value }];
    return value instanceof Map ? arraysIn(value, `${prefix}${key}.`) : [];
  });
}

/** In an array of arrays, a first row of distinct texts names the columns. */
function headerOf([first]: readonly Json[]): string[] | undefined {
  if (!(first instanceof JsonArray)) return undefined;
  const names = first.items.filter((item) => typeof item === 'string');
  return new Set(names).size === first.items.length ? names : undefined;
}

/** A nested value gets a column named by its path, and whatever lies in an array becomes a list. */
function flatten(
  value: Json,
  path: string,
  inArray: boolean,
  put: (name: string, cell: Cell, inArray: boolean) => void,
): void {
  if (value instanceof Map) value.forEach((inner, key) => flatten(inner, `${path}.${key}`, inArray, put));
  else if (!(value instanceof JsonArray)) put(path, typeof value === 'string' ? value.trim() : value, inArray);
  else if (value.items.length === 0) {
    if (!inArray) put(path, [], false);
  } else for (const item of value.items) flatten(item, path, true, put);
}

/** `address: null` in one row must not leave an empty column beside `address.city`. */
function withoutEmptyParents(grid: Grid): Grid {
  const isEmpty = (cell: Cell | undefined): boolean =>
    Array.isArray(cell) ? cell.every(isEmpty) : (cell ?? '') === '';
  const kept = grid.names.flatMap((name, column) =>
    grid.names.some((other) => other.startsWith(`${name}.`)) && grid.rows.every((row) => isEmpty(row[column]))
      ? []
      : [column],
  );
  if (kept.length === grid.names.length) return grid;
  return {
    names: kept.map((column) => grid.names[column] ?? ''),
    rows: grid.rows.map((row) => kept.map((column) => row[column])),
    lines: grid.lines,
  };
}
