import { checkData } from '../../run/data.ts';
import { checkNesting } from '../../expression/limits.ts';
import { splitPath, type Path } from '../../expression/path.ts';
import { checkOption, listOf, problemAtKeys, validator, type Problem } from '../../expression/validators.ts';
import { isArray, isPlainObject, isString } from '../../base/values.ts';
import { keeper } from './keep.ts';
import { renamer, type Move } from './rename.ts';
import type { Selected } from './types.ts';

/**
 * New rows that have only the given paths.
 *
 * @example select(orders, ['id', 'items[].sku'])
 */
export function select<T, const Paths extends string>(
  rows: Iterable<T>,
  fields: readonly Paths[],
): Selected<T, Paths>[];
/**
 * New rows of another shape. Each key is a path in the new row, and its value is the path to read.
 *
 * @example select(events, { 'product.quantity': 'data.item.qty' })
 */
export function select(
  rows: Iterable<unknown>,
  fields: readonly string[] | Readonly<Record<string, string>>,
): Record<string, unknown>[];
export function select(rows: Iterable<unknown>, fields: unknown): unknown[] {
  checkData(rows);
  checkOption('fields', fields, validateFields);
  const reshape = isArray(fields)
    ? keeper((fields as string[]).map(readKeptPath))
    : renamer(readMoves(fields as Record<string, string>));
  return Array.from(rows, (row) => reshape(row));
}

function validateFields(fields: unknown): Problem | undefined {
  const path = validator((text) => isString(text) && text !== '', 'a path such as "items[].sku"');
  if (isArray(fields)) return listOf(path)(fields);
  const plainObject = validator(isPlainObject, 'an array of paths, or an object of them');
  return plainObject(fields) ?? problemAtKeys(fields, Object.keys(fields as object), () => path);
}

/** A `[]` at the end of a segment. */
const ARRAY_MARK = /\[\](?=\.|\[\]|$)/g;

function readPath(text: string): Path {
  const path = splitPath(text);
  checkNesting(path.length, 'fields');
  return path;
}

/** A kept path enters arrays by itself, so its marks are dropped. */
const readKeptPath = (text: string): Path => readPath(text.replace(ARRAY_MARK, ''));

/** A move pairs the arrays of its two paths, so each mark becomes a `*` segment. */
function readMoves(fields: Record<string, string>): Move[] {
  const readMarkedPath = (text: string): Path => readPath(text.replace(ARRAY_MARK, '.*'));
  return Object.entries(fields).map(([target, source]) => ({
    target: readMarkedPath(target),
    source: readMarkedPath(source),
  }));
}
