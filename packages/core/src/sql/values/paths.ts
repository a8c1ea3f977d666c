import { isString } from '../../base/values.ts';
import { EVERY_KEY, type Path } from '../../expression/path.ts';
import { refusePath } from '../errors.ts';
import type { Field, GroupField } from '../schema/fields.ts';

type Segment = Path[number] | undefined;

export const isDigits = (segment: Segment): boolean => isString(segment) && /^\d+$/.test(segment);

/** Whether a segment is a whole number without leading zeros. No array has an element at `01`. */
export const isIndex = (segment: Segment): segment is string => isString(segment) && /^(0|[1-9]\d*)$/.test(segment);

/** The index that a segment gives in an array column. One of more than nine digits may not fit an `int`. */
export const arrayIndexOf = (segment: Segment): number | undefined =>
  isIndex(segment) && segment.length <= 9 ? Number(segment) : undefined;

/** The keys that a path may begin with, shortest first. A key can hold dots, so `a.b` gives `a` and `a.b`. */
export function* leadingKeys(path: Path): Generator<{ key: string; rest: Path }> {
  for (let length = 1; length <= path.length; length++) {
    if (path[length - 1] === EVERY_KEY) return;
    yield { key: path.slice(0, length).join('.'), rest: path.slice(length) };
  }
}

/** The field that a path begins with, and the rest of the path. */
export function findField({ fields }: GroupField, path: Path): { field: Field; rest: Path } {
  for (const { key, rest } of leadingKeys(path)) {
    const field = fields.get(key);
    if (field) return { field, rest };
  }
  return refusePath(path, fields.keys());
}
